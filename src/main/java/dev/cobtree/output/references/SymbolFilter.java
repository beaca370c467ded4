package dev.cobtree.output.references;

import dev.cobtree.ParseResult;
import dev.cobtree.batch.WrongCall;
import dev.cobtree.dialect.Dialect;
import dev.cobtree.dialect.Words;
import dev.cobtree.grammar.CobolParser.SelectEntryContext;
import dev.cobtree.model.Reference;
import dev.cobtree.model.Symbol;
import dev.cobtree.model.SymbolKind;
import dev.cobtree.syntax.lex.StartRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the symbols that {@code --name} and {@code --unused} ask for. */
public final class SymbolFilter {
  /** The name and then its qualifiers; empty if every name is wanted. */
  private final List<String> words = new ArrayList<>();

  private final boolean onlyUnused;

  public SymbolFilter(@Nullable String name, boolean onlyUnused) {
    this.onlyUnused = onlyUnused;
    String[] parts = name == null ? new String[0] : name.strip().split("\\s+", -1);
    for (int i = 0; i < parts.length; i++) {
      boolean joins = parts[i].equalsIgnoreCase("OF") || parts[i].equalsIgnoreCase("IN");
      if (parts[i].isEmpty() || joins != (i % 2 == 1) || parts.length % 2 == 0) {
        throw new WrongCall(
            "--name: write a name such as TOTAL or 'TOTAL OF INVOICE', not '" + name + "'");
      } else if (!joins) {
        words.add(parts[i]);
      }
    }
  }

  boolean picksByName() {
    return !words.isEmpty();
  }

  boolean picksUnused() {
    return onlyUnused;
  }

  List<Symbol> symbols(ParseResult parsed) {
    Words spelling = Dialect.named(parsed.dialect()).words();
    // What a copybook declares is used by the programs that copy it.
    boolean isCopybook = !parsed.rule().equals(StartRules.PROGRAMS);
    List<Symbol> picked = new ArrayList<>();
    for (Symbol symbol : parsed.symbols()) {
      if ((words.isEmpty() || matches(symbol, spelling))
          && (!onlyUnused || (!isCopybook && isUnused(symbol)))
          && (!isCopybook || words.isEmpty() || !symbol.references().isEmpty())
          && (symbol.kind() != SymbolKind.PROGRAM
              || !words.isEmpty()
              || !symbol.references().isEmpty())) {
        picked.add(symbol);
      }
    }
    return picked;
  }

  private boolean matches(Symbol symbol, Words spelling) {
    int matched = 0;
    for (Symbol up = symbol; up != null && matched < words.size(); up = up.owner()) {
      if (spelling.canonical(up.name()).equals(spelling.canonical(words.get(matched)))) {
        matched++;
      } else if (matched == 0) {
        return false;
      }
    }
    return matched == words.size();
  }

  /** A file's own SELECT is no use of it. */
  private static boolean isUnused(Symbol symbol) {
    for (Reference reference : symbol.references()) {
      if (!(reference.node().parent instanceof SelectEntryContext)) {
        return false;
      }
    }
    return true;
  }

  /**
   * A symbol's references and, if it was picked by name, the writes that reach it: in text order.
   */
  List<Reference> references(Symbol symbol) {
    if (words.isEmpty()) {
      return symbol.references();
    }
    List<Reference> all = new ArrayList<>(symbol.references());
    all.addAll(symbol.overlappingWrites());
    all.sort(Comparator.comparingInt(Reference::tokenIndex));
    return all;
  }
}
