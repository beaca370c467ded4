package dev.cobtree.data.value;

import dev.cobtree.analysis.Reporter;
import dev.cobtree.data.constant.ConstantTable;
import dev.cobtree.data.layout.Layout;
import dev.cobtree.grammar.CobolParser.LiteralContext;
import dev.cobtree.grammar.CobolParser.ValueContext;
import dev.cobtree.model.Image;
import dev.cobtree.symbols.DataEntry;
import dev.cobtree.symbols.FileSymbols;
import dev.cobtree.symbols.SymbolTable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The result of the value stage: what each item's VALUE clauses give it. Immutable. */
public final class ValueTable {
  private final Layout layout;
  private final ConstantTable constants;
  private final @Nullable ItemValues[] kept;

  /** The items with just a literal. That is read again when it is asked for, to save memory. */
  private final BitSet plain = new BitSet();

  /** Checks the VALUE clauses of every record. */
  public ValueTable(FileSymbols symbols, Layout layout, ConstantTable constants) {
    this.layout = layout;
    this.constants = constants;
    kept = new ItemValues[symbols.count()];
    ValueClauseChecker checker = new ValueClauseChecker(this, layout, constants);
    for (SymbolTable program : symbols.tables()) {
      for (DataEntry record : program.records()) {
        checker.checkRecord(record);
      }
    }
  }

  void put(DataEntry entry, ItemValues values) {
    if (values.conditions().isEmpty()
        && entry.clauses().valueScope() == null
        && values.initial() instanceof InitialValue.Uniform uniform
        && uniform.value().node().getChild(0) instanceof LiteralContext literal
        && literal.getChildCount() == 1) {
      plain.set(entry.id());
    } else {
      kept[entry.id()] = values;
    }
  }

  public ItemValues of(DataEntry entry) {
    if (!plain.get(entry.id())) {
      return kept(entry);
    }
    ValueContext value = entry.clauses().values().get(0).value(0);
    return ItemValues.of(
        new ValueFitter(entry, layout, constants, Reporter.SILENT, false)
            .check(value, entry.scope()));
  }

  /** The first bytes of an item whose size is known. */
  public Image image(DataEntry item, int maximumBytes) {
    return ImageBuilder.image(item, layout, this, constants.target(), maximumBytes);
  }

  boolean hasInitialValue(DataEntry entry) {
    return plain.get(entry.id()) || kept(entry).initial() != null;
  }

  /** As {@link #of}, but nothing for an item with just a literal. */
  ItemValues kept(DataEntry entry) {
    ItemValues values = kept[entry.id()];
    return values == null ? ItemValues.NONE : values;
  }
}
