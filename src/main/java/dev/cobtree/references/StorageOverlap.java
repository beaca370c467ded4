package dev.cobtree.references;

import dev.cobtree.data.DataAnalysis;
import dev.cobtree.data.layout.Layout;
import dev.cobtree.grammar.CobolParser.IdentifierContext;
import dev.cobtree.grammar.CobolParser.ReferenceModifierContext;
import dev.cobtree.grammar.CobolParser.ResultFieldContext;
import dev.cobtree.grammar.CobolParser.SameAreaClauseContext;
import dev.cobtree.grammar.CobolParser.SubscriptContext;
import dev.cobtree.model.Access;
import dev.cobtree.model.SymbolKind;
import dev.cobtree.model.Usage;
import dev.cobtree.references.operand.OperandReader;
import dev.cobtree.references.resolve.Bindings;
import dev.cobtree.references.resolve.ImpliedUses;
import dev.cobtree.references.resolve.NameUse;
import dev.cobtree.symbols.DataEntry;
import dev.cobtree.symbols.Declaration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Finds the writes to other items that reach an item's bytes. */
final class StorageOverlap {
  /** Past so many steps through interleaved tables, two items are taken to overlap. */
  private static final int MOST_STEPS = 10_000;

  private final DataAnalysis data;
  private final Layout layout;
  private final Bindings bindings;

  /** The file that stands for all those that share a record area with it. */
  private final Map<Declaration, Declaration> sharedAreas = new HashMap<>();

  /** By the file or record that owns the storage, in the order of the written items' ids. */
  private final Map<Declaration, List<NameUse>> writes = new HashMap<>();

  /** A run of bytes, repeated along each table around it, the outermost first. */
  private record Footprint(long offset, long size, List<DataEntry> tables) {}

  StorageOverlap(DataAnalysis data, Bindings bindings, List<NameUse> uses) {
    this.data = data;
    this.bindings = bindings;
    layout = data.layout();
    for (NameUse use : uses) {
      if (use.node().parent instanceof SameAreaClauseContext same
          && same.SORT() == null
          && same.SORT_MERGE() == null) {
        Declaration first = bindings.ofNode(same.fileName(0));
        sharedAreas.putIfAbsent(
            use.target(), first == null ? use.target() : sharedAreas.getOrDefault(first, first));
      }
    }
    for (NameUse use : uses) {
      if (use.access().mayChange()
          && use.target() instanceof DataEntry entry
          && !onlyThroughPairs(use)) {
        writes.computeIfAbsent(area(entry), area -> new ArrayList<>()).add(use);
      }
    }
    for (List<NameUse> ofArea : writes.values()) {
      ofArea.sort(Comparator.comparingInt(use -> use.target().id()));
    }
  }

  private static boolean onlyThroughPairs(NameUse use) {
    ParserRuleContext user = use.node().getParent();
    return !use.implied()
        && ImpliedUses.isCorresponding(
            user instanceof ResultFieldContext ? user.getParent() : user);
  }

  private Declaration area(DataEntry entry) {
    DataEntry record = entry.record();
    Declaration owner = record.owner();
    return owner == null ? original(record) : sharedAreas.getOrDefault(owner, owner);
  }

  private DataEntry original(DataEntry entry) {
    DataEntry redefined = layout.of(entry).redefined();
    return redefined == null ? entry : redefined;
  }

  List<NameUse> writesReaching(Declaration declaration) {
    boolean isCondition = declaration.kind() == SymbolKind.CONDITION;
    if (!((isCondition ? declaration.owner() : declaration) instanceof DataEntry item)) {
      return List.of();
    }
    List<NameUse> all = candidates(item);
    all.sort(Comparator.comparingInt(NameUse::offset));
    // One name may imply writes to several records, of which the item's own tells most.
    Map<Integer, NameUse> byPlace = new LinkedHashMap<>();
    Set<Integer> own = new HashSet<>();
    for (NameUse use : all) {
      DataEntry written = (DataEntry) use.target();
      if (written == declaration
          || (use.implied() && bindings.of(use.node().start) == declaration)) {
        own.add(use.offset());
      } else if (reaches(use, written, item)
          && (!byPlace.containsKey(use.offset()) || written.contains(item))) {
        byPlace.put(use.offset(), use);
      }
    }
    byPlace.keySet().removeAll(own);
    return new ArrayList<>(byPlace.values());
  }

  /** The writes to what holds the item, is part of it, or shares storage with one of those. */
  private List<NameUse> candidates(DataEntry item) {
    List<NameUse> all = writes.getOrDefault(area(item), List.of());
    if (item.level() == DataEntry.RENAMES) {
      return new ArrayList<>(all);
    }
    List<NameUse> found = new ArrayList<>();
    addBetween(all, item.id(), item.lastId(), found);
    DataEntry branch = item;
    for (DataEntry group = item.parent(); group != null; branch = group, group = group.parent()) {
      List<DataEntry> members = group.members();
      DataEntry first = original(branch);
      addBetween(all, group.id(), group.id(), found);
      addBetween(all, first.id(), branch.id() - 1, found);
      addBetween(all, branch.lastId() + 1, members.get(layout.lastSharer(first)).lastId(), found);
      // Level-66 entries come after the members.
      addBetween(all, members.get(members.size() - 1).lastId() + 1, group.lastId(), found);
    }
    addBetween(all, 0, branch.id() - 1, found);
    addBetween(all, branch.lastId() + 1, Integer.MAX_VALUE, found);
    return found;
  }

  private static void addBetween(
      List<NameUse> sorted, int firstId, int lastId, List<NameUse> found) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).target().id() < firstId) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int i = low; i < sorted.size() && sorted.get(i).target().id() <= lastId; i++) {
      found.add(sorted.get(i));
    }
  }

  private boolean reaches(NameUse use, DataEntry written, DataEntry item) {

    Footprint one = footprint(written);
    Footprint other = footprint(item);
    if (one == null || other == null) {
      return true;
    }
    if (!use.implied()
        && use.node() instanceof IdentifierContext name
        && use.access() != Access.PASS) {
      one = narrowed(one, name, written);
    }
    return meet(one, 0, one.offset(), other, 0, other.offset(), new int[] {MOST_STEPS});
  }

  /** Null if an offset, a size or a table's length is not known. */
  private @Nullable Footprint footprint(DataEntry entry) {
    List<DataEntry> tables = new ArrayList<>();
    for (DataEntry up = entry; up != null && up.level() != DataEntry.RENAMES; up = up.parent()) {
      if (up.clauses().occurs() != null) {
        if (layout.extent(up) <= 0) {
          return null;
        }
        tables.add(0, up);
      }
    }
    long offset = layout.offset(entry);
    return offset < 0 || layout.size(entry) < 0
        ? null
        : new Footprint(offset, layout.size(entry), tables);
  }

  /** Constant subscripts and reference modifiers leave less that can be written. */
  private Footprint narrowed(Footprint whole, IdentifierContext name, DataEntry entry) {
    OperandReader reader = new OperandReader(entry.scope(), data, bindings);
    long offset = whole.offset();
    long size = whole.size();
    List<DataEntry> tables = new ArrayList<>(whole.tables());
    List<SubscriptContext> subscripts =
        name.subscripts() == null ? List.of() : name.subscripts().subscript();
    for (int i = subscripts.size() - 1; i >= 0 && subscripts.size() == whole.tables().size(); i--) {
      Long number = reader.integer(subscripts.get(i).expression());
      if (number != null && number > 0 && number <= layout.of(tables.get(i)).occurrences()) {
        offset += (number - 1) * layout.stride(tables.remove(i));
      }
    }
    ReferenceModifierContext part = name.referenceModifier();
    Long start = part == null ? null : reader.integer(part.offset);
    if (part != null
        && start != null
        && start > 0
        && start <= size
        && layout.of(entry).field().usage() == Usage.DISPLAY) {
      Long length = reader.integer(part.length);
      offset += start - 1;
      size = length == null ? size - start + 1 : Math.min(length, size - start + 1);
    }
    return new Footprint(offset, size, tables);
  }

  /** Whether two footprints share a byte, each taken from one of its tables inwards. */
  private boolean meet(
      Footprint a, int tableA, long startA, Footprint b, int tableB, long startB, int[] steps) {
    long endB = startB + span(b, tableB);
    if (startA + span(a, tableA) <= startB || endB <= startA) {
      return false;
    }
    long strideA = tableA < a.tables().size() ? layout.stride(a.tables().get(tableA)) : 0;
    long strideB = tableB < b.tables().size() ? layout.stride(b.tables().get(tableB)) : 0;
    if (strideA < strideB) {
      return meet(b, tableB, startB, a, tableA, startA, steps);
    } else if (strideA == 0) {
      return true;
    }
    long occurrences = layout.of(a.tables().get(tableA)).occurrences();
    for (long i = Math.max(0, (startB - startA) / strideA);
        i < occurrences && startA + i * strideA < endB;
        i++) {
      if (--steps[0] < 0 || meet(a, tableA + 1, startA + i * strideA, b, tableB, startB, steps)) {
        return true;
      }
    }
    return false;
  }

  /** From the first byte to the last, over the tables from one inwards. */
  private long span(Footprint footprint, int table) {
    long span = footprint.size();
    for (DataEntry inner : footprint.tables().subList(table, footprint.tables().size())) {
      span += layout.extent(inner) - layout.stride(inner);
    }
    return span;
  }
}
