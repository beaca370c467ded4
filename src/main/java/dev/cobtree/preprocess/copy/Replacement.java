package dev.cobtree.preprocess.copy;

import dev.cobtree.preprocess.text.MappedText;
import dev.cobtree.preprocess.text.TextWords;
import java.util.List;

/**
 * One pair of a REPLACING phrase or REPLACE statement.
 *
 * @param from the {@link TextWords#key keys} of the words to find
 * @param text holds the replacing text, between the two offsets
 */
record Replacement(Scope scope, List<String> from, MappedText text, int toStart, int toEnd) {
  /** How much of a word must match. */
  enum Scope {
    WHOLE_WORDS,
    LEADING,
    TRAILING
  }
}
