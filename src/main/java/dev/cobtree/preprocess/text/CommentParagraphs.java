package dev.cobtree.preprocess.text;

import java.util.List;

/** The paragraphs of the identification division whose text is a comment. */
public final class CommentParagraphs {
  private static final List<String> HEADERS =
      List.of(
          "AUTHOR",
          "INSTALLATION",
          "DATE-WRITTEN",
          "DATE-COMPILED",
          "DATE-MODIFIED",
          "SECURITY",
          "REMARKS");

  private CommentParagraphs() {}

  public static boolean beginsAt(char[] chars, int at, int end) {
    char first = at < chars.length ? Chars.upper(chars[at]) : ' ';
    for (int i = 0; i < HEADERS.size(); i++) {
      String header = HEADERS.get(i);
      if (header.charAt(0) == first && Chars.isWord(chars, at, end, header)) {
        return true;
      }
    }
    return false;
  }
}
