package dev.cobtree.source;

import java.util.Arrays;

/** Where the lines of a text start, and whether it has a tab. */
final class LineIndex {
  final int[] starts;
  final boolean hasTabs;

  /** Whether the lines are known to hold nothing but printable ASCII. */
  final boolean printable;

  LineIndex(int[] starts, boolean hasTabs, boolean printable) {
    this.printable = printable;
    this.starts = starts;
    this.hasTabs = hasTabs;
  }

  static LineIndex of(String text) {
    int[] starts = new int[16 + text.length() / 40];
    int count = 1;
    for (int end = text.indexOf('\n');
        end >= 0 && end + 1 < text.length();
        end = text.indexOf('\n', end + 1)) {
      starts = count == starts.length ? Arrays.copyOf(starts, count * 2) : starts;
      starts[count++] = end + 1;
    }
    return new LineIndex(Arrays.copyOf(starts, count), text.indexOf('\t') >= 0, false);
  }
}
