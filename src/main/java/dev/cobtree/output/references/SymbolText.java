package dev.cobtree.output.references;

import dev.cobtree.model.Category;
import dev.cobtree.model.Condition;
import dev.cobtree.model.DataItem;
import dev.cobtree.model.Image;
import dev.cobtree.model.Symbol;
import dev.cobtree.model.SymbolKind;
import dev.cobtree.output.terminal.DisplayText;
import dev.cobtree.output.values.ItemText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of a symbol in words. */
final class SymbolText {
  static final int MOST_BYTES = 64;

  /** The conditions of the latest variable, since it may have a great many. */
  private final Map<String, Condition> conditions = new HashMap<>();

  private @Nullable Symbol variable;

  /** With all its qualifiers: "TOTAL OF LINE OF INVOICE". */
  static String qualified(Symbol symbol) {
    StringBuilder name = new StringBuilder(symbol.name());
    for (Symbol up = symbol.owner(); up != null; up = up.owner()) {
      name.append(" OF ").append(up.name());
    }
    return name.toString();
  }

  /**
   * What an item starts with: its VALUE as written, or else its bytes where they are all known. For
   * a condition, the values that make it true. Empty if there is nothing to tell.
   */
  String initialValue(Symbol symbol) {
    DataItem item = symbol.item();
    Symbol owner = symbol.owner();
    if (item == null) {
      return owner == null || symbol.kind() != SymbolKind.CONDITION
          ? ""
          : conditionValues(symbol, owner);
    } else if (!item.values().isEmpty() || item.category() == Category.GROUP) {
      return ItemText.values(item);
    }
    Image image = item.image(MOST_BYTES);
    if (image == null || image.bytes() == null) {
      return "";
    }
    String text = image.text();
    if (text != null && text.equals(DisplayText.printable(text))) {
      return text.isBlank() && !image.truncated()
          ? "SPACES"
          : '"' + text.replace("\"", "\"\"") + (image.truncated() ? "…" : "\"");
    }
    return "X\"" + image.hex() + (image.truncated() ? "…" : "\"");
  }

  private String conditionValues(Symbol condition, Symbol owner) {
    if (!owner.equals(variable)) {
      variable = owner;
      conditions.clear();
      DataItem item = owner.item();
      for (Condition own : item == null ? List.<Condition>of() : item.conditions()) {
        conditions.putIfAbsent(String.valueOf(own.name()), own);
      }
    }
    Condition own = conditions.get(condition.name());
    return own == null ? "" : ItemText.values(own);
  }
}
