package dev.cobtree.data.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that take effect in the occurrences of an item. */
public sealed interface InitialValue {
  /** For a VALUE clause that is faulty as a whole. */
  InitialValue UNDEFINED = new Undefined();

  record Undefined() implements InitialValue {}

  /** One value for every occurrence. */
  record Uniform(FittedValue value) implements InitialValue {}

  /** The table format. Occurrences are counted from 0 across all dimensions, the last fastest. */
  record Table(List<Span> spans) implements InitialValue {
    /** Null for an occurrence that no clause reaches. */
    public @Nullable FittedValue at(long occurrence) {
      for (int i = spans.size() - 1; i >= 0; i--) {
        Span span = spans.get(i);
        long place = occurrence - span.first();
        if (place >= 0 && place < span.count()) {
          return span.values().get((int) (place % span.values().size()));
        }
      }
      return null;
    }
  }

  /** Consecutive occurrences that take the values in turn. */
  record Span(long first, long count, List<FittedValue> values) {}
}
