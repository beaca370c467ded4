package dev.cobtree.syntax.runtime;

import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.grammar.CobolParser;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.BasicBlockStartState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.PlusBlockStartState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.StarLoopEntryState;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;

/** The words that a rule allows and that change nothing, as IS and THEN, found in the grammar. */
public final class OptionalWords {
  /** The grammar also has optional words with a meaning, such as NOT and ALL. */
  private static final Set<String> MEANINGLESS =
      Set.of(
          """
          ADVANCING ARE AT BY CHARACTER CHARACTERS DATA FOR IN INITIAL IS KEY LINE LINES MODE NUMBER OF \
          ON ORDER ORGANIZATION PROCEED RECORD SIGN STATUS THAN THEN TIMES TO WHEN WITH"""
              .split(" "));

  private final IntervalSet[] byRule = new IntervalSet[CobolParser.ruleNames.length];

  public OptionalWords() {
    Arrays.setAll(byRule, rule -> new IntervalSet());
    for (DecisionState decision : CobolParser._ATN.decisionToState) {
      if (decision instanceof BasicBlockStartState block && mayBeEmpty(block)) {
        IntervalSet words = new IntervalSet();
        if (holdsOnlyMeaningless(block, block.endState, words)) {
          byRule[block.ruleIndex].addAll(words);
        }
      }
    }
  }

  public boolean has(int rule, int tokenType) {
    // The grammar requires USAGE only before the name of a type.
    return tokenType == CobolLexer.USAGE || byRule[rule].contains(tokenType);
  }

  private static boolean mayBeEmpty(BasicBlockStartState block) {
    return block.transition(block.getNumberOfTransitions() - 1).target.equals(block.endState);
  }

  private static boolean holdsOnlyMeaningless(ATNState state, ATNState end, IntervalSet words) {
    if (state.equals(end)) {
      return true;
    }
    if (state instanceof StarLoopEntryState || state instanceof PlusBlockStartState) {
      return false;
    }
    for (Transition step : state.getTransitions()) {
      if (step instanceof RuleTransition || (!step.isEpsilon() && step.label() == null)) {
        return false;
      }
      for (int type : step.isEpsilon() ? List.<Integer>of() : step.label().toList()) {
        String name = String.valueOf(CobolLexer.VOCABULARY.getSymbolicName(type));
        boolean endsScope = name.startsWith("END_") && type != CobolLexer.END_OF_PAGE;
        if (!endsScope && !MEANINGLESS.contains(name)) {
          return false;
        }
        words.add(type);
      }
      if (!holdsOnlyMeaningless(step.target, end, words)) {
        return false;
      }
    }
    return true;
  }
}
