package dev.cobtree.symbols;

import dev.cobtree.dialect.StorageRules;
import dev.cobtree.model.Section;
import dev.cobtree.model.SymbolKind;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** A data description entry in its place in a record, with any type already expanded. */
public final class DataEntry extends Declaration {
  /** The level of the record that is assumed around entries which have none. */
  public static final int ASSUMED_RECORD = 0;

  public static final int RENAMES = 66;
  public static final int INDEPENDENT = 77;

  private final byte level;
  private final @Nullable Section section;

  Clauses clauses;
  List<DataEntry> members = List.of();
  int position;
  boolean damaged;
  boolean followsMissingText;
  boolean mayLackMembers;

  DataEntry(
      SymbolTable scope,
      ParserRuleContext node,
      int level,
      @Nullable Token name,
      @Nullable Section section,
      Clauses clauses) {
    super(clauses.typedef() ? SymbolKind.TYPE : SymbolKind.DATA_ITEM, scope, node, name);
    this.level = (byte) level;
    this.section = section;
    this.clauses = clauses;
  }

  public int level() {
    return level;
  }

  public @Nullable Section section() {
    return section;
  }

  public Clauses clauses() {
    return clauses;
  }

  /** The group that holds it; for level 66, its record. */
  public @Nullable DataEntry parent() {
    return owner instanceof DataEntry group ? group : null;
  }

  public DataEntry record() {
    DataEntry record = this;
    while (record.owner instanceof DataEntry group) {
      record = group;
    }
    return record;
  }

  public List<DataEntry> members() {
    return members;
  }

  /** The place among the members of its group, or among the records of its program. */
  public int position() {
    return position;
  }

  /** The member of the same group, or the record of the same list, directly before this one. */
  public @Nullable DataEntry previous() {
    if (position == 0) {
      return null;
    }
    if (owner instanceof DataEntry group) {
      return group.members.get(position - 1);
    }
    DataEntry before = scope().records().get(position - 1);
    return before.node().parent == node().parent ? before : null;
  }

  /** The level-66 entries of a record. */
  public List<DataEntry> renames() {
    List<DataEntry> renames = List.of();
    for (int i = 0; i < subordinates.size(); i++) {
      if (subordinates.get(i) instanceof DataEntry alias) {
        renames = added(renames, alias);
      }
    }
    return renames;
  }

  /** The level-88 entries of the item. */
  public List<Declaration> conditions() {
    List<Declaration> conditions = List.of();
    for (int i = 0; i < subordinates.size(); i++) {
      if (subordinates.get(i).kind() == SymbolKind.CONDITION) {
        conditions = added(conditions, subordinates.get(i));
      }
    }
    return conditions;
  }

  /** Whether part of the entry is faulty or out of sight. */
  public boolean damaged() {
    return damaged;
  }

  /** Whether a missing copybook or a syntax error stands directly before the entry. */
  public boolean followsMissingText() {
    return followsMissingText;
  }

  /** Whether missing text could add members. */
  public boolean mayLackMembers() {
    return mayLackMembers;
  }

  public boolean isWritten() {
    return level != ASSUMED_RECORD;
  }

  public boolean isGroup() {
    return !members.isEmpty();
  }

  public boolean isRedefinition() {
    return clauses.redefines() != null;
  }

  /** How many OCCURS clauses stand on the entry and the groups above it. */
  public int dimensions() {
    int dimensions = 0;
    for (DataEntry up = this; up != null && up.level != RENAMES; up = up.parent()) {
      dimensions += up.clauses.occurs() == null ? 0 : 1;
    }
    return dimensions;
  }

  /** Which arrangements of entries the dialect takes. */
  public StorageRules.Entries rules() {
    return scope().context().rules().storage().entries();
  }

  void addMember(DataEntry member) {
    member.owner = this;
    member.position = members.size();
    members = added(members, member);
  }
}
