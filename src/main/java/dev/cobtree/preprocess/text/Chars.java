package dev.cobtree.preprocess.text;

/** Tests on the characters of COBOL text. Words to compare with are in upper case. */
public final class Chars {
  private static final boolean[] IN_WORD = new boolean[128];

  static {
    for (char c = 0; c < IN_WORD.length; c++) {
      IN_WORD[c] = isLetter(c) || isDigit(c) || "-_$#".indexOf(c) >= 0;
    }
  }

  private Chars() {}

  public static boolean isLetter(char c) {
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  public static boolean inWord(char c) {
    return c >= IN_WORD.length || IN_WORD[c];
  }

  public static boolean isSpace(char c) {
    return c <= ' ' ? c == ' ' || c == '\t' || c == '\n' || c == '\f' : c > 127 && isWideSpace(c);
  }

  /** Non-breaking, ideographic and other spaces that editors put where a space was meant. */
  private static boolean isWideSpace(char c) {
    return Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  public static char upper(char c) {
    return c >= 'a' && c <= 'z' ? (char) (c - 32) : c;
  }

  public static boolean startsWith(char[] text, int at, int end, String prefix) {
    if (end - at < prefix.length()) {
      return false;
    }
    for (int i = 0; i < prefix.length(); i++) {
      if (upper(text[at + i]) != prefix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether exactly this word stands at the offset. */
  public static boolean isWord(char[] text, int at, int end, String word) {
    int after = at + word.length();
    return startsWith(text, at, end, word) && (after == end || !inWord(text[after]));
  }

  public static int skipSpaces(char[] text, int from, int end) {
    int at = from;
    while (at < end && (text[at] == ' ' || isSpace(text[at]))) {
      at++;
    }
    return at;
  }

  public static int trimEnd(char[] text, int start, int untrimmed) {
    int end = untrimmed;
    while (end > start && (text[end - 1] == ' ' || isSpace(text[end - 1]))) {
      end--;
    }
    return end;
  }

  public static int skipWord(char[] text, int from, int end) {
    int at = from;
    while (at < end && inWord(text[at])) {
      at++;
    }
    return at;
  }

  /** The offset after the literal whose quote is here, or of its line's end if it stays open. */
  public static int skipLiteral(char[] text, int quote, int end) {
    int at = quote + 1;
    while (at < end && text[at] != '\n') {
      if (text[at++] == text[quote]) {
        if (at == end || text[at] != text[quote]) {
          break;
        }
        at++;
      }
    }
    return at;
  }

  public static int lineEnd(char[] text, int from, int end) {
    int at = from;
    while (at < end && text[at] != '\n') {
      at++;
    }
    return at;
  }

  /** The text of a literal without its quotes; any other word as it is. */
  public static String unquoted(String word) {
    if (word.length() < 2 || !isQuote(word.charAt(0)) || !word.endsWith(word.substring(0, 1))) {
      return word;
    }
    String quote = word.substring(0, 1);
    return word.substring(1, word.length() - 1).replace(quote + quote, quote);
  }
}
