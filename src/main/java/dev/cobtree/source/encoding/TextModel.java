package dev.cobtree.source.encoding;

import java.nio.charset.Charset;

/** What the text of some languages looks like. */
interface TextModel {
  /** A character that is the same as the one before it, as in a border. */
  double REPEATED = 1.5;

  /** How unlikely the characters beyond ASCII are, in bits. The figures are estimates. */
  double bits(String text, Charset encoding);

  static boolean isAsciiLetter(char c) {
    return c < 128 && Character.isLetter(c);
  }

  static char at(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }
}
