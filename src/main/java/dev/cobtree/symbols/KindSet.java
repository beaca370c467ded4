package dev.cobtree.symbols;

import dev.cobtree.model.SymbolKind;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/** The kinds of name that may stand in some place. */
public final class KindSet {
  public static final KindSet ANY = of("a name", SymbolKind.values());
  public static final KindSet DATA_ITEM = of("a data item", SymbolKind.DATA_ITEM, SymbolKind.TYPE);
  public static final KindSet TYPE = of("a type or a usage", SymbolKind.TYPE);
  public static final KindSet ALPHABET = of("an alphabet", SymbolKind.ALPHABET);
  public static final KindSet FILE = of("a file", SymbolKind.FILE);
  public static final KindSet CONSTANT =
      of("a constant", SymbolKind.CONSTANT, SymbolKind.SYMBOLIC_CHARACTER);
  public static final KindSet PROCEDURE =
      of("a paragraph or section", SymbolKind.PARAGRAPH, SymbolKind.SECTION);

  private final Set<SymbolKind> kinds;
  private final String description;

  private KindSet(Set<SymbolKind> kinds, String description) {
    this.kinds = kinds;
    this.description = description;
  }

  /** A set that messages call by the description. */
  public static KindSet of(String description, SymbolKind... kinds) {
    return new KindSet(EnumSet.copyOf(Arrays.asList(kinds)), description);
  }

  /** This set and some more kinds. */
  public KindSet with(String newDescription, SymbolKind... more) {
    Set<SymbolKind> all = EnumSet.copyOf(kinds);
    all.addAll(Arrays.asList(more));
    return new KindSet(all, newDescription);
  }

  Set<SymbolKind> members() {
    return kinds;
  }

  public boolean contains(SymbolKind kind) {
    return kinds.contains(kind);
  }

  /** Such as "a data item". */
  @Override
  public String toString() {
    return description;
  }
}
