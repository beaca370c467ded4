package dev.cobtree.output.terminal;

/** Makes text from source files fit to show. */
public final class DisplayText {
  private static final char CONTROL_PICTURES = '\u2400';
  private static final char DELETE_PICTURE = '\u2421';
  private static final char REPLACEMENT = '\uFFFD';

  private DisplayText() {}

  /** Puts one visible character for each that would steer a terminal or break a line. */
  public static String printable(String text) {
    char[] changed = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char shown = c >= ' ' && c < 0x7F ? c : printable(c);
      if (shown != c) {
        changed = changed == null ? text.toCharArray() : changed;
        changed[i] = shown;
      }
    }
    return changed == null ? text : new String(changed);
  }

  private static char printable(char c) {
    if (c < ' ') {
      return (char) (CONTROL_PICTURES + c);
    }
    if (c == 0x7F) {
      return DELETE_PICTURE;
    }
    boolean reordersText = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return c < 0xA0 || reordersText || c >= 0xFFFE ? REPLACEMENT : c;
  }

  /** The columns that printable text takes on a terminal. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      width += c < 0x300 ? 1 : width(c);
      i += Character.charCount(c);
    }
    return width;
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFE30 && c <= 0xFE6F)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0xFFE0 && c <= 0xFFE6)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }

  /** Cuts text to a length, and marks the cut. */
  public static String shortened(String text, int length) {
    return text.length() <= length ? text : text.substring(0, boundary(text, length - 1)) + "…";
  }

  /** The offset, moved back if it lies inside a surrogate pair. */
  public static int boundary(String text, int offset) {
    boolean inside =
        offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset));
    return inside ? offset - 1 : offset;
  }

  public static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  public static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - width(text))) + text;
  }

  /** "1 file", "1,200 files". */
  public static String count(long number, String noun) {
    String plural = noun.endsWith("ch") ? "es" : "s";
    return number(number) + " " + noun + (number == 1 ? "" : plural);
  }

  /** Groups the digits of a count without the JDK's formatter, which is slow to load. */
  public static String number(long number) {
    StringBuilder digits = new StringBuilder().append(number);
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }
}
