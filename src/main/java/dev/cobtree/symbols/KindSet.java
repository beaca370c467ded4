package dev.cobtree.symbols;

import dev.cobtree.model.SymbolKind;

/** The kinds of name that may stand in some place. */
public final class KindSet {
  public static final KindSet ANY = new KindSet(-1, "a name");
  public static final KindSet DATA_ITEM = of("a data item", SymbolKind.DATA_ITEM, SymbolKind.TYPE);
  public static final KindSet TYPE = of("a type or a usage", SymbolKind.TYPE);
  public static final KindSet ALPHABET = of("an alphabet", SymbolKind.ALPHABET);
  public static final KindSet FILE = of("a file", SymbolKind.FILE);
  public static final KindSet CONSTANT =
      of("a constant", SymbolKind.CONSTANT, SymbolKind.SYMBOLIC_CHARACTER);
  public static final KindSet PROCEDURE =
      of("a paragraph or section", SymbolKind.PARAGRAPH, SymbolKind.SECTION);

  private final int bits;
  private final String description;

  private KindSet(int bits, String description) {
    this.bits = bits;
    this.description = description;
  }

  /** A set that messages call by the description. */
  public static KindSet of(String description, SymbolKind... kinds) {
    int bits = 0;
    for (SymbolKind kind : kinds) {
      bits |= 1 << kind.ordinal();
    }
    return new KindSet(bits, description);
  }

  /** This set and some more kinds. */
  public KindSet with(String newDescription, SymbolKind... more) {
    return new KindSet(bits | of(newDescription, more).bits, newDescription);
  }

  int bits() {
    return bits;
  }

  public boolean contains(SymbolKind kind) {
    return (bits & 1 << kind.ordinal()) != 0;
  }

  /** Such as "a data item". */
  @Override
  public String toString() {
    return description;
  }
}
