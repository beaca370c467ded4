package dev.cobtree.syntax.runtime;

import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.grammar.CobolParser;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.PrecedencePredicateTransition;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.StarLoopEntryState;
import org.antlr.v4.runtime.atn.Transition;

/**
 * Settles the decisions in which the grammar takes as much as it can. ANTLR comes to the same
 * answer, but only after following both ways through every rule that could come next, which costs a
 * short run more than all other decisions together.
 */
final class Shortcuts {
  static final int UNSETTLED = FirstTokens.UNSETTLED;

  /** The alternatives of an optional or repeated part. */
  private static final int TAKE = 1;

  private static final int SKIP = 2;

  private static final Kind[] KINDS = new Kind[CobolParser._ATN.getNumberOfDecisions()];
  private static final boolean[] QUALIFIERS = GrammarFacts.firstAsArray(CobolParser.RULE_dataName);
  private static final AtomicReferenceArray<int[]> PRECEDENCES =
      new AtomicReferenceArray<>(KINDS.length);

  private enum Kind {
    OTHER,
    /** Whether subscripts or arguments follow a name. */
    LIST,
    /** Whether another qualifier follows. */
    QUALIFIER,
    /** Whether another statement follows. */
    STATEMENT,
    /** Whether an operator goes on with an expression or condition. */
    OPERATOR
  }

  private Shortcuts() {}

  /** The alternative at this token, counted from 1, or {@link #UNSETTLED}. */
  static int alternative(int decision, TokenArray tokens, int index, Parser parser) {
    int type = tokens.type(index);
    return switch (kindOf(decision)) {
      case OTHER -> UNSETTLED;
      case LIST ->
          type != CobolLexer.LEFT_PARENTHESIS
              ? UNSETTLED
              : opensReferenceModifier(tokens, index) ? SKIP : TAKE;
      case QUALIFIER -> beginsQualifier(tokens, index, type) ? TAKE : UNSETTLED;
      // COPY and REPLACE may also end a sentence.
      case STATEMENT ->
          GrammarFacts.isVerb(type) && type != CobolLexer.COPY && type != CobolLexer.REPLACE
              ? TAKE
              : UNSETTLED;
      case OPERATOR ->
          type > 0 && precedences(decision)[type] >= Math.max(1, parser.getPrecedence())
              ? TAKE
              : SKIP;
    };
  }

  /** Threads may race to write, and write the same. */
  private static Kind kindOf(int decision) {
    Kind kind = KINDS[decision];
    if (kind == null) {
      kind = classify(CobolParser._ATN.getDecisionState(decision));
      KINDS[decision] = kind;
    }
    return kind;
  }

  private static Kind classify(DecisionState decision) {
    if (decision instanceof StarLoopEntryState loop && loop.isPrecedenceDecision) {
      return Kind.OPERATOR;
    }
    ATNState first = decision.transition(0).target;
    first = decision instanceof StarLoopEntryState ? first.transition(0).target : first;
    return switch (first.transition(0) instanceof RuleTransition call ? call.ruleIndex : -1) {
      case CobolParser.RULE_subscripts, CobolParser.RULE_arguments -> Kind.LIST;
      case CobolParser.RULE_qualifier -> Kind.QUALIFIER;
      case CobolParser.RULE_statement -> Kind.STATEMENT;
      default -> Kind.OTHER;
    };
  }

  private static boolean beginsQualifier(TokenArray tokens, int index, int type) {
    int next = tokens.type(index + 1);
    // In INQUIRE, IN also leads from a property's number to the item that gets its value.
    return (type == CobolLexer.OF
            || (type == CobolLexer.IN && tokens.type(index - 2) != CobolLexer.PROPERTY))
        && next > 0
        && QUALIFIERS[next];
  }

  /**
   * The precedence of each operator of a left-recursive rule, by token type; 0 for other tokens.
   */
  private static int[] precedences(int decision) {
    int[] known = PRECEDENCES.get(decision);
    if (known == null) {
      known = new int[GrammarFacts.TOKEN_TYPES];
      ATNState operators = CobolParser._ATN.getDecisionState(decision).transition(0).target;
      for (Transition operator : operators.getTransitions()) {
        PrecedencePredicateTransition guard =
            (PrecedencePredicateTransition) operator.target.transition(0);
        for (int type : CobolParser._ATN.nextTokens(guard.target).toArray()) {
          known[type] = guard.precedence;
        }
      }
      PRECEDENCES.set(decision, known);
    }
    return known;
  }

  /** Only a colon tells a reference modifier from subscripts or arguments. */
  private static boolean opensReferenceModifier(TokenArray tokens, int parenthesis) {
    int depth = 1;
    for (int at = parenthesis + 1; depth > 0; at++) {
      int type = tokens.type(at);
      if (type == CobolLexer.COLON && depth == 1) {
        return true;
      }
      if (type == CobolLexer.DOT || type == Token.EOF || GrammarFacts.isVerb(type)) {
        break;
      }
      depth +=
          type == CobolLexer.LEFT_PARENTHESIS ? 1 : type == CobolLexer.RIGHT_PARENTHESIS ? -1 : 0;
    }
    return false;
  }
}
