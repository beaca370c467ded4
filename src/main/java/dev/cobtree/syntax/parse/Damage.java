package dev.cobtree.syntax.parse;

import java.util.BitSet;
import org.antlr.v4.runtime.ParserRuleContext;

/** Where syntax errors have left a tree unlike what was written. */
public final class Damage {
  private final BitSet excused = new BitSet();
  private boolean anyMistake;

  /** After a real mistake, any node may be a wrong guess. */
  public void addMistake() {
    anyMistake = true;
  }

  /** An error that a missing copybook explains spoils only these tokens, both included. */
  public void addExcused(int first, int last) {
    excused.set(Math.max(0, first), last + 1);
  }

  public boolean hasMistake() {
    return anyMistake;
  }

  /** Whether what the node lacks was not written. */
  public boolean spares(ParserRuleContext node) {
    if (anyMistake || excused.isEmpty()) {
      return !anyMistake;
    }
    int next = excused.nextSetBit(node.getStart().getTokenIndex());
    return next < 0 || (node.getStop() != null && next > node.getStop().getTokenIndex() + 1);
  }
}
