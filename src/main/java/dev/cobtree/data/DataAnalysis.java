package dev.cobtree.data;

import dev.cobtree.analysis.Reporter;
import dev.cobtree.data.constant.ConstantTable;
import dev.cobtree.data.layout.Layout;
import dev.cobtree.data.layout.LayoutBuilder;
import dev.cobtree.data.layout.PictureClauseReader;
import dev.cobtree.data.machine.Target;
import dev.cobtree.data.value.ValueTable;
import dev.cobtree.grammar.CobolParser.PictureClauseContext;
import dev.cobtree.grammar.CobolParser.ValueClauseContext;
import dev.cobtree.grammar.CobolParser.ValueContext;
import dev.cobtree.model.DataItem;
import dev.cobtree.symbols.DataEntry;
import dev.cobtree.symbols.Declaration;
import dev.cobtree.symbols.FileSymbols;
import dev.cobtree.symbols.SymbolTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** The results of the data stages for one file: constants, then layout, then initial values. */
public final class DataAnalysis {
  private final FileSymbols symbols;
  private final ConstantTable constants;
  private final Layout layout;
  private final ValueTable values;
  private final List<DataEntry> entries = new ArrayList<>();

  /** By the id of a declaration: its place among the entries, or -1. */
  private final int[] indexes;

  /** Checks the literals and data descriptions. Null, with an error, if the code page is unfit. */
  public static @Nullable DataAnalysis of(FileSymbols symbols) {
    Target target = Target.of(symbols.context());
    return target == null ? null : new DataAnalysis(symbols, target);
  }

  private DataAnalysis(FileSymbols symbols, Target target) {
    this.symbols = symbols;
    LayoutBuilder builder = new LayoutBuilder(symbols, target);
    constants = builder.constants();
    layout = builder.build();
    values = new ValueTable(symbols, layout, constants);
    indexes = new int[symbols.count()];
    Arrays.fill(indexes, -1);
    for (SymbolTable program : symbols.tables()) {
      for (DataEntry record : program.records()) {
        if (!record.clauses().typedef()) {
          list(record);
        }
      }
      checkPresentationClauses(program);
    }
  }

  private void list(DataEntry entry) {
    if (entry.isWritten()) {
      indexes[entry.id()] = entries.size();
      entries.add(entry);
    }
    for (int i = 0; i < entry.members().size(); i++) {
      list(entry.members().get(i));
    }
    for (DataEntry alias : entry.renames()) {
      list(alias);
    }
  }

  private void checkPresentationClauses(SymbolTable program) {
    Reporter reporter = program.context().reporter();
    for (ParserRuleContext clause : program.presentationClauses()) {
      if (clause instanceof PictureClauseContext picture) {
        new PictureClauseReader(constants, program, reporter)
            .read(picture.PICTURE_STRING().getSymbol());
      } else if (clause instanceof ValueClauseContext written) {
        for (ValueContext value : written.value()) {
          constants.evaluator(program, reporter).value(value);
        }
      }
    }
  }

  public FileSymbols symbols() {
    return symbols;
  }

  public ConstantTable constants() {
    return constants;
  }

  public Layout layout() {
    return layout;
  }

  public ValueTable values() {
    return values;
  }

  /** The public view of the items, in source order. */
  public List<DataItem> items() {
    return new ItemList(entries, this);
  }

  /** The place of a declaration among the items; -1 if it is no item. */
  public int indexOf(Declaration declaration) {
    return indexes[declaration.id()];
  }
}
