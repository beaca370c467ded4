package dev.cobtree.dialect;

import java.util.HashSet;
import java.util.Set;

/** Where a contextual word is a keyword. This follows from the language, not from the vendor. */
public final class Contexts {
  private static final Set<String> PAIRS = new HashSet<>();
  private static final Set<String> LISTED = new HashSet<>();

  static {
    Definition definition = new Definition("contexts");
    for (String key : definition.ownKeys()) {
      for (String word : definition.words(key)) {
        PAIRS.add(key + " " + word);
        LISTED.add(word);
      }
    }
  }

  private Contexts() {}

  public static boolean isKeywordAfter(String previous, String word) {
    return PAIRS.contains("after." + previous + " " + word);
  }

  public static boolean isKeywordIn(String context, String word) {
    return PAIRS.contains("in." + context + " " + word);
  }

  /** Whether the word is a keyword only in some places. */
  public static boolean confines(String word) {
    return LISTED.contains(word);
  }
}
