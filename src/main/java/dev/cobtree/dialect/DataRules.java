package dev.cobtree.dialect;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a compiler, run with certain options, makes of literals and data descriptions. */
public record DataRules(LiteralRules literals, StorageRules storage, ValueRules values) {

  private static final Map<Dialect, DataRules> DEFAULTS = new ConcurrentHashMap<>();

  /**
   * The rules of a dialect. Options that do not bear on data are ignored, and of two that conflict
   * the later one holds.
   */
  public static DataRules of(Dialect dialect, List<String> compilerOptions) {
    Map<String, String> overrides =
        compilerOptions.isEmpty()
            ? Map.of()
            : CompilerOptions.of(dialect).overrides(compilerOptions);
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
}
