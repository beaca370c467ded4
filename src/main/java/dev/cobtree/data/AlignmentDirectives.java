package dev.cobtree.data;

import dev.cobtree.dialect.StorageRules;
import dev.cobtree.dialect.StorageRules.Unasked;
import dev.cobtree.preprocess.text.Mark;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;

/** Follows the *DC SET ALIGNMENT and PADALIGN directives of OpenVMS, which nest. */
final class AlignmentDirectives {
  private final Unasked initial;
  private final TreeMap<Integer, Unasked> fromOffset = new TreeMap<>();

  AlignmentDirectives(List<Mark> marks, StorageRules.Alignment rules) {
    initial = rules.unasked();
    Deque<Boolean> aligning = new ArrayDeque<>();
    Deque<Boolean> padding = new ArrayDeque<>();
    for (Mark mark : marks) {
      if (mark.kind() != Mark.Kind.LAYOUT_DIRECTIVE) {
        continue;
      }
      Deque<Boolean> stack = mark.text().contains("PADALIGN") ? padding : aligning;
      if (mark.text().startsWith("END-SET")) {
        stack.poll();
      } else {
        stack.push(!mark.text().contains(" NO"));
      }
      fromOffset.put(mark.offset(), inForce(aligning, padding));
    }
  }

  /** Which items are aligned without a SYNCHRONIZED clause where a token stands. */
  Unasked at(Token token) {
    Map.Entry<Integer, Unasked> latest =
        fromOffset.isEmpty() ? null : fromOffset.floorEntry(token.getStartIndex());
    return latest == null ? initial : latest.getValue();
  }

  private Unasked inForce(Deque<Boolean> aligning, Deque<Boolean> padding) {
    if (!padding.isEmpty() && padding.element()) {
      return Unasked.ALL_AND_PADDED;
    }
    if (!aligning.isEmpty()) {
      return aligning.element() ? Unasked.ALL : Unasked.NONE;
    }
    return !padding.isEmpty() && initial == Unasked.ALL_AND_PADDED ? Unasked.NONE : initial;
  }
}
