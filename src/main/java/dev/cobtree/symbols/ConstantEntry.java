package dev.cobtree.symbols;

import dev.cobtree.grammar.CobolParser.ConstantEntryContext;
import dev.cobtree.model.SymbolKind;
import org.jspecify.annotations.Nullable;

/** A level-78 or CONSTANT entry. */
public final class ConstantEntry extends Declaration {
  private final @Nullable DataEntry itemBefore;

  ConstantEntry(SymbolTable scope, ConstantEntryContext node, @Nullable DataEntry itemBefore) {
    super(SymbolKind.CONSTANT, scope, node, node.constantName().start);
    this.itemBefore = itemBefore;
    global = node.globalClause() != null;
  }

  @Override
  public ConstantEntryContext node() {
    return (ConstantEntryContext) super.node();
  }

  /** The item that NEXT refers to. */
  public @Nullable DataEntry itemBefore() {
    return itemBefore;
  }
}
