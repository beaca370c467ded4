package dev.cobtree.symbols;

import dev.cobtree.analysis.Reporter;
import dev.cobtree.model.SymbolKind;
import dev.cobtree.syntax.lex.CobolToken;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Something that a program declares. It does not change once its table has been built. */
public sealed class Declaration permits DataEntry, FileEntry, ConstantEntry, SuppliedName {
  private final SymbolKind kind;
  private final SymbolTable scope;
  private final ParserRuleContext node;
  private final @Nullable CobolToken name;

  @Nullable Declaration owner;
  List<Declaration> subordinates = List.of();
  boolean global;
  boolean copy;
  boolean inType;
  int id;

  int lastId;

  /** How many levels of declarations lie below it, up to 127. */
  byte height;

  Declaration(SymbolKind kind, SymbolTable scope, ParserRuleContext node, @Nullable Token name) {
    this.kind = kind;
    this.scope = scope;
    this.node = node;
    this.name = (CobolToken) name;
  }

  public SymbolKind kind() {
    return kind;
  }

  /** Where it was written, which for a member of a type may be a containing program. */
  public SymbolTable scope() {
    return scope;
  }

  /** The entry, clause or header that declares it. */
  public ParserRuleContext node() {
    return node;
  }

  /** Null for FILLER. */
  public @Nullable CobolToken name() {
    return name;
  }

  /** The name for a message. */
  public String title() {
    return name == null ? "FILLER" : name.getText();
  }

  /** The first token of its node. */
  public Token at() {
    return node.start;
  }

  /** Its nearest qualifier: a group, conditional variable, table, file, report or section. */
  public @Nullable Declaration owner() {
    return owner;
  }

  /** What it owns directly, apart from the members of a group. */
  public List<Declaration> subordinates() {
    return subordinates;
  }

  /** Whether contained programs see it. */
  public boolean isGlobal() {
    return global;
  }

  /** Whether a type brought it. */
  public boolean isCopy() {
    return copy;
  }

  /** Whether it is part of a type declaration, and so has no storage. */
  public boolean isInType() {
    return inType;
  }

  /** Its number in the file, by which later stages keep their results. Owners come first. */
  public int id() {
    return id;
  }

  /** The id of the last declaration that this one can qualify, or else its own. */
  public int lastId() {
    return lastId;
  }

  /** Whether another declaration lies within this one, at any depth. */
  public boolean contains(Declaration other) {
    return other.id > id && other.id <= lastId;
  }

  public boolean isNamed(Token other) {
    return name != null && scope.context().isSameName(name, other);
  }

  /** Faults of a copy were reported where it was written. */
  public Reporter reporter() {
    return copy ? Reporter.SILENT : scope.context().reporter();
  }

  void own(Declaration subordinate) {
    subordinate.owner = this;
    subordinates = added(subordinates, subordinate);
  }

  /** Appends to a list that starts as the shared empty one. */
  static <T> List<T> added(List<T> list, T element) {
    List<T> grown = list.isEmpty() ? new ArrayList<>(4) : list;
    grown.add(element);
    return grown;
  }

  @Override
  public String toString() {
    return kind + " " + title();
  }
}
