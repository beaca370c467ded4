package dev.cobtree.data.constant;

import dev.cobtree.analysis.Reporter;
import dev.cobtree.symbols.DataEntry;
import org.antlr.v4.runtime.Token;

/** What constants need from the layout, which in turn needs constants. Each may be unknown. */
public interface ItemMeasures {
  /** The bytes of one occurrence, for LENGTH OF and LIKE. */
  long size(DataEntry item, Token at, Reporter reporter);

  long occurrences(DataEntry item);

  /** From the start of the record, for START OF. */
  long offset(DataEntry item);

  /** Where the item after this one would begin, for NEXT. */
  long nextOffset(DataEntry item);
}
