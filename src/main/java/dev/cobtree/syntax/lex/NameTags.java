package dev.cobtree.syntax.lex;

import dev.cobtree.preprocess.text.Chars;

/** Recognises the tags, such as (PREFIX) or %PREFIX%, that a copybook leaves for REPLACING. */
final class NameTags {
  private static final int LONGEST_NAME = 255;

  private NameTags() {}

  /**
   * Whether the name at a position holds one.
   *
   * @param declared whether only a name can stand there
   */
  static boolean inNameAt(char[] chars, int position, int size, boolean declared) {
    int open = position;
    while (open < size
        && open < position + LONGEST_NAME
        && (Chars.inWord(chars[open]) || chars[open] == ':')) {
      open++;
    }
    if (open + 1 < size && chars[open] == '%' && Character.isLetter(chars[open + 1])) {
      return chars[Math.min(size - 1, Chars.skipWord(chars, open + 1, size))] == '%';
    }
    if (open + 1 >= size
        || chars[open] != '('
        || !Character.isLetter(chars[open + 1])
        || (open > position && chars[open - 1] != '-')) {
      return false;
    }
    if (declared) {
      return true;
    }
    int close = open + 1;
    while (close < size
        && (Character.isLetterOrDigit(chars[close])
            || chars[close] == '-'
            || chars[close] == '_')) {
      close++;
    }
    // In a statement, only a word that runs on after the tag cannot be an expression.
    int after = close + 1 < size && chars[close + 1] == '-' ? close + 2 : close + 1;
    return after < size
        && chars[close] == ')'
        && close > open + 3
        && Character.isLetter(chars[after])
        && (position == open || Character.isLetter(chars[position]));
  }
}
