package dev.cobtree.embedded.sql;

import dev.cobtree.embedded.block.ExecWord;
import dev.cobtree.embedded.block.ExecWords;
import org.jspecify.annotations.Nullable;

/**
 * A name of SQL with its qualifiers, as {@code SHOP."Order"} or IBM i's {@code LIB/FILE}.
 *
 * @param text without quotes
 * @param next the index of the word after it
 */
record SqlName(String text, int next) {
  /** Null if no name begins here. */
  static @Nullable SqlName at(ExecWords words, int start) {
    if (!isPart(words.at(start))) {
      return null;
    }
    StringBuilder text = new StringBuilder(unquoted(words.at(start)));
    int next = start + 1;
    while ((words.at(next).is(".") || words.at(next).is("/")) && isPart(words.at(next + 1))) {
      text.append(words.at(next).text()).append(unquoted(words.at(next + 1)));
      next += 2;
    }
    return new SqlName(text.toString(), next);
  }

  private static boolean isPart(ExecWord word) {
    return word.isWord() ? !Character.isDigit(word.text().charAt(0)) : word.text().startsWith("\"");
  }

  private static String unquoted(ExecWord word) {
    String text = word.text();
    return word.isWord()
        ? text
        : text.substring(1, Math.max(1, text.length() - 1)).replace("\"\"", "\"");
  }
}
