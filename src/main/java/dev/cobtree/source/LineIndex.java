package dev.cobtree.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where the lines of a text start, and whether it has a tab. */
final class LineIndex {
  final int[] starts;
  final boolean hasTabs;

  private LineIndex(int[] starts, boolean hasTabs) {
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
    return new LineIndex(Arrays.copyOf(starts, count), text.indexOf('\t') >= 0);
  }

  /**
   * The index of plain ASCII in several lines that end with line feeds, as most source is; else
   * null. One pass does what decoding and searching would each take one for.
   */
  static @Nullable LineIndex ofPlainAscii(byte[] bytes) {
    int[] starts = new int[16 + bytes.length / 40];
    int count = 1;
    boolean hasTabs = false;
    for (int at = 0; at < bytes.length; at++) {
      byte b = bytes[at];
      if (b >= ' ') {
        continue;
      }
      if (b == '\n') {
        starts = count == starts.length ? Arrays.copyOf(starts, count * 2) : starts;
        starts[count++] = at + 1;
      } else if (b == '\t') {
        hasTabs = true;
      } else {
        return null;
      }
    }
    return count > 2 && starts[count - 1] == bytes.length
        ? new LineIndex(Arrays.copyOf(starts, count - 1), hasTabs)
        : null;
  }
}
