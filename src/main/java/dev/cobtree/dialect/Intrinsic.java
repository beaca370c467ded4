package dev.cobtree.dialect;

import dev.cobtree.model.Category;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An intrinsic function of any dialect, from {@code functions.properties}.
 *
 * @param result unknown where it depends on the arguments
 * @param takesNumbers whether every argument must be numeric
 * @param takesKeywords whether an argument may be a word such as DAYS
 */
public record Intrinsic(
    Category result,
    boolean integer,
    int leastArguments,
    int mostArguments,
    boolean takesNumbers,
    boolean takesKeywords) {
  private static final String STANDARD = "standard";
  private static final Definition DEFINITION = new Definition("functions");

  /** Null if no dialect has a function of the name, which is in upper case. */
  public static @Nullable Intrinsic named(String name) {
    List<String> words = DEFINITION.ownWords(name);
    if (words.isEmpty()) {
      return null;
    }
    boolean integer = words.get(0).equals("integer");
    return new Intrinsic(
        integer ? Category.NUMERIC : Keys.named(words.get(0), Category.values()),
        integer,
        Integer.parseInt(words.get(1)),
        words.get(2).equals("any") ? Integer.MAX_VALUE : Integer.parseInt(words.get(2)),
        words.contains("numbers"),
        words.contains("keywords"));
  }

  public static Set<String> names() {
    return DEFINITION.ownKeys();
  }

  /** Those that FUNCTION ALL INTRINSIC lets a program call without the word FUNCTION. */
  public static List<String> unprefixedNames() {
    return names().stream()
        .filter(name -> !DEFINITION.ownWords(name).contains("prefixed"))
        .toList();
  }

  static boolean isStandard(String name) {
    return DEFINITION.ownWords(name).contains(STANDARD);
  }
}
