package dev.cobtree.source;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Printable ASCII and tabs in several lines that end with LF or CRLF, as most source is. One pass
 * does what decoding, changing the line ends and finding the lines would each take one for.
 */
record PlainText(String text, LineIndex lines) {
  /** Null if the bytes are anything else. */
  static @Nullable PlainText of(byte[] bytes) {
    int[] starts = new int[16 + bytes.length / 40];
    int count = 1;
    int returns = 0;
    boolean hasTabs = false;
    for (int at = nextControl(bytes, 0); at < bytes.length; at = nextControl(bytes, at + 1)) {
      if (bytes[at] == '\n') {
        starts = count == starts.length ? Arrays.copyOf(starts, count * 2) : starts;
        starts[count++] = at + 1;
      } else if (bytes[at] == '\t') {
        hasTabs = true;
      } else if (bytes[at] == '\r' && at + 1 < bytes.length && bytes[at + 1] == '\n') {
        returns++;
      } else {
        return null;
      }
    }
    if (count <= 2 || starts[count - 1] != bytes.length) {
      return null;
    }
    byte[] lines = returns == 0 ? bytes : withoutReturns(bytes, returns, starts, count);
    return new PlainText(
        new String(lines, StandardCharsets.ISO_8859_1),
        new LineIndex(Arrays.copyOf(starts, count - 1), hasTabs, !hasTabs));
  }

  /** Bytes beyond ASCII are negative, and so count too. */
  private static int nextControl(byte[] bytes, int from) {
    int at = from;
    while (at < bytes.length && bytes[at] >= ' ') {
      at++;
    }
    return at;
  }

  /** Moves the starts of the lines to match. */
  private static byte[] withoutReturns(byte[] bytes, int returns, int[] starts, int count) {
    byte[] lines = new byte[bytes.length - returns];
    int from = 0;
    for (int line = 1; line < count; line++) {
      int feed = starts[line] - 1;
      int length = (feed > from && bytes[feed - 1] == '\r' ? feed - 1 : feed) - from;
      System.arraycopy(bytes, from, lines, starts[line - 1], length);
      lines[starts[line - 1] + length] = '\n';
      starts[line] = starts[line - 1] + length + 1;
      from = feed + 1;
    }
    return lines;
  }
}
