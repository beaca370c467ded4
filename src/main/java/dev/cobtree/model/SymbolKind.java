package dev.cobtree.model;

import java.util.Locale;

/** What a name is the name of. Later releases may add kinds. */
public enum SymbolKind {
  DATA_ITEM,
  /** A level-88 name, or the status of a switch. */
  CONDITION,
  INDEX,
  FILE,
  PARAGRAPH,
  SECTION,
  CONSTANT,
  MNEMONIC,
  ALPHABET,
  /** A class of characters, from SPECIAL-NAMES. */
  CLASS,
  SYMBOLIC_CHARACTER,
  /** A record with a TYPEDEF clause. */
  TYPE,
  REPORT,
  /** A report group, or an entry within one. */
  REPORT_ITEM,
  SCREEN,
  /** The name of a CD entry. */
  COMMUNICATION,
  /** A program, function or class of objects: this one, or one that REPOSITORY lists. */
  PROGRAM,
  SPECIAL_REGISTER;

  /** The name in lower case with hyphens: {@code data-item}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
