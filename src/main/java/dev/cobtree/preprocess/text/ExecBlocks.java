package dev.cobtree.preprocess.text;

import java.util.List;

/** Finds EXEC blocks, in which COPY and REPLACE are words of another language. */
public final class ExecBlocks {
  private static final List<String> LANGUAGES =
      List.of(
          "SQL", "CICS", "DLI", "SQLIMS", "ADABAS", "ADO", "CPSM", "DB2", "HTML", "IDMS", "KICKS",
          "ORACLE", "TP");

  private ExecBlocks() {}

  /** Whether EXEC or EXECUTE stands here before the name of an embedded language. */
  public static boolean beginsAt(char[] chars, int at, int end) {
    if (!Chars.isWord(chars, at, end, "EXEC") && !Chars.isWord(chars, at, end, "EXECUTE")) {
      return false;
    }
    int next = Chars.skipSpaces(chars, Chars.skipWord(chars, at, end), end);
    for (String language : LANGUAGES) {
      if (Chars.isWord(chars, next, end, language)) {
        return true;
      }
    }
    return false;
  }

  /** The offset after the block's END-EXEC, or -1 if it has none. */
  public static int end(char[] chars, int start, int end) {
    int at = start;
    while (at < end) {
      if (Chars.isWord(chars, at, end, "END-EXEC")) {
        return at + "END-EXEC".length();
      }
      if (Chars.startsWith(chars, at, end, "--")) {
        at = Chars.lineEnd(chars, at, end);
      } else if (Chars.isQuote(chars[at])) {
        int after = Chars.skipLiteral(chars, at, end);
        at = chars[after - 1] == chars[at] ? after : at + 1;
      } else {
        at = Math.max(at + 1, Chars.skipWord(chars, at, end));
      }
    }
    return -1;
  }
}
