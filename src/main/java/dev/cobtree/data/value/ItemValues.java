package dev.cobtree.data.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the VALUE clauses of an item and of its conditions give.
 *
 * @param written at most one, except in the table format
 * @param initial what takes effect in the item; null if nothing does
 */
public record ItemValues(
    List<FittedValue> written,
    @Nullable InitialValue initial,
    List<FittedValue.Condition> conditions) {
  static final ItemValues NONE = new ItemValues(List.of(), null, List.of());

  static ItemValues of(FittedValue only) {
    return new ItemValues(List.of(only), new InitialValue.Uniform(only), List.of());
  }

  ItemValues with(List<FittedValue.Condition> own) {
    return own.isEmpty() ? this : new ItemValues(written, initial, own);
  }
}
