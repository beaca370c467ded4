package dev.cobtree.symbols;

import dev.cobtree.grammar.CobolParser;
import dev.cobtree.grammar.CobolParser.FileDescriptionEntryContext;
import dev.cobtree.grammar.CobolParser.SelectEntryContext;
import dev.cobtree.model.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** A file, with its SELECT and its FD or SD. It is declared at the FD, if there is one. */
public final class FileEntry extends Declaration {
  private final @Nullable SelectEntryContext select;

  FileEntry(
      SymbolTable scope, ParserRuleContext node, Token name, @Nullable SelectEntryContext select) {
    super(SymbolKind.FILE, scope, node, name);
    this.select = select;
  }

  public @Nullable SelectEntryContext select() {
    return select;
  }

  public @Nullable FileDescriptionEntryContext description() {
    return node() instanceof FileDescriptionEntryContext description ? description : null;
  }

  public boolean isSortFile() {
    return at().getType() == CobolParser.SD;
  }

  public List<DataEntry> records() {
    List<DataEntry> records = new ArrayList<>();
    for (Declaration subordinate : subordinates) {
      if (subordinate instanceof DataEntry record) {
        records.add(record);
      }
    }
    return records;
  }
}
