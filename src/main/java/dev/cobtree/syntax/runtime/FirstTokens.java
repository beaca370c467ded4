package dev.cobtree.syntax.runtime;

import dev.cobtree.grammar.CobolParser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Settles the decisions that one token settles within their own rule. ANTLR would give the same
 * answer, but first works out all that may follow the rule anywhere, which a short run has no time
 * for.
 */
final class FirstTokens {
  static final int UNSETTLED = -1;

  private static final int NOT_YET_ASKED = 0;

  /** By decision and token type. Threads may race to write, and write the same. */
  private static final byte[][] ANSWERS = new byte[CobolParser._ATN.getNumberOfDecisions()][];

  private FirstTokens() {}

  /** The alternative, counted from 1, or {@link #UNSETTLED}. */
  static int alternative(int decision, int type) {
    byte[] answers = ANSWERS[decision];
    if (answers == null) {
      answers = new byte[GrammarFacts.TOKEN_TYPES + 1];
      ANSWERS[decision] = answers;
    }
    if (answers[type + 1] == NOT_YET_ASKED) {
      answers[type + 1] = (byte) onlyAlternative(CobolParser._ATN.getDecisionState(decision), type);
    }
    return answers[type + 1];
  }

  private static int onlyAlternative(DecisionState decision, int type) {
    int found = UNSETTLED;
    for (int i = 0; i < decision.getNumberOfTransitions(); i++) {
      IntervalSet first = CobolParser._ATN.nextTokens(decision.transition(i).target);
      if (first.contains(type) || first.contains(Token.EPSILON)) {
        if (found != UNSETTLED) {
          return UNSETTLED;
        }
        found = i + 1;
      }
    }
    return found;
  }
}
