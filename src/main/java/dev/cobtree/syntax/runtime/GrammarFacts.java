package dev.cobtree.syntax.runtime;

import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.grammar.CobolParser;
import java.util.BitSet;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** What the grammar says of its tokens and rules, read from ANTLR's transition network. */
public final class GrammarFacts {
  public static final int TOKEN_TYPES = CobolLexer.VOCABULARY.getMaxTokenType() + 1;

  private static final boolean[] VERBS = firstAsArray(CobolParser.RULE_statement);

  static {
    // RECORD begins a statement only before DEPENDENCY.
    VERBS[CobolLexer.RECORD] = false;
  }

  private GrammarFacts() {}

  public static boolean isVerb(int type) {
    return type > 0 && VERBS[type];
  }

  /** The tokens that can begin a rule. */
  public static IntervalSet first(int rule) {
    return CobolParser._ATN.nextTokens(CobolParser._ATN.ruleToStartState[rule]);
  }

  public static boolean[] firstAsArray(int rule) {
    boolean[] types = new boolean[TOKEN_TYPES];
    for (int type : first(rule).toArray()) {
      types[type] = true;
    }
    return types;
  }

  /** The tokens that can come at a state of the parser, within its own rule. */
  public static IntervalSet next(int state) {
    return CobolParser._ATN.nextTokens(CobolParser._ATN.states.get(state));
  }

  /** The tokens that can come at a state of the parser, under these open rules. */
  public static IntervalSet expected(int state, @Nullable ParserRuleContext node) {
    return CobolParser._ATN.getExpectedTokens(state, node);
  }

  /** The rules that match a token themselves, not through another rule. */
  public static BitSet rulesMatching(int type) {
    BitSet rules = new BitSet();
    for (ATNState state : CobolParser._ATN.states) {
      for (int i = 0; state != null && i < state.getNumberOfTransitions(); i++) {
        Transition transition = state.transition(i);
        if (transition.getSerializationType() == Transition.ATOM
            && transition.label().contains(type)) {
          rules.set(state.ruleIndex);
        }
      }
    }
    return rules;
  }
}
