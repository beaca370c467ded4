package dev.cobtree.dialect;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** One vendor's COBOL, as its definition file states it. */
public final class Dialect {
  private static final String BASE = "standard";
  private static final List<String> NAMES = List.copyOf(new Definition("index").words("dialects"));
  private static final Map<String, Dialect> LOADED = new HashMap<>();

  private final String name;
  private final Definition definition;
  private final SourceRules source;
  private final Words words;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final Clues clues;
  private final Set<Feature> refusedLeniencies = EnumSet.noneOf(Feature.class);

  private Dialect(String name) {
    this.name = name;
    Definition own = new Definition(name);
    Dialect base = name.equals(BASE) ? null : named(own.ownText("extends", BASE));
    definition = base == null ? own : own.extending(base.definition);
    source = SourceRules.of(definition);
    words = new Words(definition, base == null ? null : base.words);
    if (base != null) {
      features.addAll(base.features);
    }
    for (String key : definition.ownWords("syntax")) {
      features.add(Feature.named(key));
    }
    for (String key : definition.ownWords("syntax.dropped")) {
      features.remove(Feature.named(key));
    }
    clues = new Clues(definition.ownWords("clues"));
    for (String key : definition.words("syntax.refused")) {
      refusedLeniencies.add(Feature.named(key));
    }
  }

  /** The names of all dialects, the likeliest first. */
  public static List<String> names() {
    return NAMES;
  }

  public static List<Dialect> all() {
    List<Dialect> all = new ArrayList<>();
    for (String name : NAMES) {
      all.add(named(name));
    }
    return all;
  }

  public static Dialect standard() {
    return named(BASE);
  }

  public static synchronized Dialect named(String name) {
    Dialect dialect = LOADED.get(name);
    if (dialect == null) {
      if (!NAMES.contains(name)) {
        throw new IllegalArgumentException(
            "unknown dialect '" + name + "'; choose auto, " + String.join(", ", NAMES));
      }
      dialect = new Dialect(name);
      LOADED.put(name, dialect);
    }
    return dialect;
  }

  public static boolean anyHasKeyword(String word) {
    for (String name : NAMES) {
      if (named(name).words.isKeyword(word)) {
        return true;
      }
    }
    return false;
  }

  /** The dialects that pass a test, for a message: "ibm, ile and vms". Empty if none does. */
  public static String namesOf(Predicate<Dialect> test) {
    List<String> names = all().stream().filter(test).map(Dialect::name).toList();
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** Says that this dialect lacks something, and whose it is. */
  public String lacks(String what, Predicate<Dialect> has) {
    return all().stream().filter(has).count() > NAMES.size() / 2
        ? what + " belongs to most dialects, but not to " + name
        : what + " belongs to " + namesOf(has) + ", not to " + name;
  }

  public String name() {
    return name;
  }

  /** The compiler that the dialect describes. */
  public String title() {
    return definition.text("title");
  }

  public SourceRules source() {
    return source;
  }

  public Words words() {
    return words;
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** Whether it refuses a leniency that it lacks, where most compilers only warn. */
  public boolean refuses(Feature leniency) {
    return refusedLeniencies.contains(leniency);
  }

  public Clues clues() {
    return clues;
  }

  Definition definition() {
    return definition;
  }

  @Override
  public String toString() {
    return name;
  }
}
