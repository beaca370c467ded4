package dev.cobtree.dialect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What a compiler, run with certain options, makes of literals and data descriptions. */
public record DataRules(LiteralRules literals, StorageRules storage, ValueRules values) {
  private static final String OPTION_PREFIX = "storage.option.";
  private static final Map<Dialect, DataRules> DEFAULTS = new ConcurrentHashMap<>();

  /**
   * The rules of a dialect. Options that do not bear on data are ignored, and of two that conflict
   * the later one holds.
   */
  public static DataRules of(Dialect dialect, List<String> compilerOptions) {
    Map<String, String> overrides = overrides(dialect.definition(), compilerOptions);
    DataRules rules = overrides.isEmpty() ? DEFAULTS.get(dialect) : null;
    if (rules == null) {
      Keys keys = new Keys(dialect.definition(), overrides);
      rules = new DataRules(LiteralRules.of(keys), StorageRules.of(keys), ValueRules.of(keys));
      if (overrides.isEmpty()) {
        DEFAULTS.put(dialect, rules);
      }
    }
    return rules;
  }

  /** The keys of the definition that an option changes. */
  public static Set<String> keysSetBy(Dialect dialect, String option) {
    return overrides(dialect.definition(), List.of(option)).keySet();
  }

  private static Map<String, String> overrides(Definition definition, List<String> options) {
    if (options.isEmpty()) {
      return Map.of();
    }
    Map<String, String> effects = new HashMap<>();
    for (String key : definition.keys()) {
      if (key.startsWith(OPTION_PREFIX)) {
        for (String spelling : Keys.split(key.substring(OPTION_PREFIX.length()), "|")) {
          effects.put(spelling, definition.text(key));
        }
      }
    }
    Map<String, String> overrides = new HashMap<>();
    for (String written : options) {
      // IBM i writes *APOST on a command, and OpenVMS writes /FLOAT.
      boolean marked = written.startsWith("*") || written.startsWith("/");
      for (String setting : Keys.split(effect(effects, written.substring(marked ? 1 : 0)), ",")) {
        int equals = setting.indexOf('=');
        overrides.put(setting.substring(0, equals), setting.substring(equals + 1));
      }
    }
    return overrides;
  }

  /** A star in parentheses matches any one word, which replaces the star in the effect. */
  private static String effect(Map<String, String> effects, String option) {
    String effect = effects.get(option);
    int open = option.indexOf('(');
    if (effect == null && open > 0 && option.endsWith(")") && option.indexOf(',') < 0) {
      String general = effects.getOrDefault(option.substring(0, open) + "(*)", "");
      return general.replace("*", option.substring(open + 1, option.length() - 1));
    }
    return effect == null ? "" : effect;
  }
}
