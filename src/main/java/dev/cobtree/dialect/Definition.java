package dev.cobtree.dialect;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The keys and values of one definition file. Keys that it lacks come from the one it extends. */
final class Definition {
  private final String name;
  private final Properties values;
  private final @Nullable Definition base;

  private Definition(String name, Properties values, @Nullable Definition base) {
    this.name = name;
    this.values = values;
    this.base = base;
  }

  Definition(String name) {
    this(name, new Properties(), null);
    try (InputStream in = Definition.class.getResourceAsStream(name + ".properties")) {
      if (in == null) {
        throw new IllegalStateException("there is no definition " + name);
      }
      values.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Definition extending(Definition other) {
    return new Definition(name, values, other);
  }

  /** Its keys, and those of the definitions that it extends. */
  Set<String> keys() {
    Set<String> keys = new HashSet<>(values.stringPropertyNames());
    if (base != null) {
      keys.addAll(base.keys());
    }
    return keys;
  }

  String ownText(String key, String otherwise) {
    return values.getProperty(key, otherwise).strip();
  }

  /** For a list that adds to that of the base. */
  List<String> ownWords(String key) {
    return values.containsKey(key) ? words(key) : List.of();
  }

  Set<String> ownKeys() {
    return values.stringPropertyNames();
  }

  String text(String key) {
    String value = values.getProperty(key);
    if (value != null) {
      return value.strip();
    }
    if (base == null) {
      throw new IllegalStateException("the definition " + name + " lacks the key " + key);
    }
    return base.text(key);
  }

  int number(String key) {
    return Integer.parseInt(text(key));
  }

  boolean flag(String key) {
    return switch (text(key)) {
      case "yes" -> true;
      case "no" -> false;
      default -> throw new IllegalStateException(key + " of " + name + " must be yes or no");
    };
  }

  /** The value split at spaces. */
  List<String> words(String key) {
    List<String> words = new ArrayList<>();
    for (var split = new StringTokenizer(text(key)); split.hasMoreTokens(); ) {
      words.add(split.nextToken());
    }
    return words;
  }
}
