package dev.cobtree.symbols;

import dev.cobtree.syntax.lex.CobolToken;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of one program by name. It hashes the names' tokens, so it holds no strings.
 *
 * <p>What a declaration can qualify has the ids that follow its own. So where many share a name,
 * those under one qualifier are found by binary search.
 */
final class NameIndex {
  /** Enough to tell that a name is ambiguous, and to list some candidates. */
  private static final int MOST_MATCHES = 6;

  /** Up to so many namesakes, each is simply tested against the qualifiers. */
  private static final int FEW = 8;

  private final boolean underscoreIsHyphen;
  private final @Nullable Declaration[] slots;

  /** All that have the name, in the order of their ids, by the first of them. */
  private final Map<Declaration, List<Declaration>> namesakes = new LinkedHashMap<>();

  NameIndex(List<Declaration> declarations, boolean underscoreIsHyphen) {
    this.underscoreIsHyphen = underscoreIsHyphen;
    slots = new Declaration[Integer.highestOneBit(declarations.size() * 3 + 1)];
    for (int i = 0; i < declarations.size(); i++) {
      Declaration declaration = declarations.get(i);
      if (declaration.name() != null) {
        add(declaration, declaration.title());
      }
    }
  }

  private void add(Declaration declaration, String name) {
    int slot = slotOf(name);
    Declaration first = slots[slot];
    if (first == null) {
      slots[slot] = declaration;
      return;
    }
    List<Declaration> all = namesakes.get(first);
    if (all == null) {
      all = new ArrayList<>(4);
      all.add(first);
      namesakes.put(first, all);
    }
    all.add(declaration);
  }

  List<Declaration> named(String name) {
    Declaration first = slots[slotOf(name)];
    if (first == null) {
      return List.of();
    }
    List<Declaration> all = namesakes.get(first);
    return all == null ? List.of(first) : all;
  }

  /** The names that more than one declaration has, each as the list of those. */
  Collection<List<Declaration>> shared() {
    return namesakes.values();
  }

  /** A look-up. Members of a type are found only from within it. */
  record Query(
      String name,
      List<String> qualifiers,
      KindSet kinds,
      @Nullable Declaration within,
      boolean onlyGlobal) {}

  List<Declaration> find(Query query) {
    List<Declaration> candidates = named(query.name());
    if (candidates.size() <= 1) {
      return candidates.isEmpty() || matches(candidates.get(0), query) ? candidates : List.of();
    }
    List<Declaration> found = new ArrayList<>(2);
    List<Declaration> ranges =
        candidates.size() <= FEW ? null : narrowest(query, candidates.size());
    if (ranges == null) {
      collect(candidates, 0, Integer.MAX_VALUE, query, found);
    }
    for (int i = 0; ranges != null && i < ranges.size() && found.size() < MOST_MATCHES; i++) {
      Declaration range = ranges.get(i);
      collect(candidates, firstAfter(candidates, range.id), range.lastId, query, found);
    }
    return found;
  }

  private void collect(
      List<Declaration> candidates, int from, int lastId, Query query, List<Declaration> found) {
    for (int i = from; i < candidates.size() && found.size() < MOST_MATCHES; i++) {
      Declaration candidate = candidates.get(i);
      if (candidate.id > lastId) {
        return;
      } else if (matches(candidate, query)) {
        found.add(candidate);
      }
    }
  }

  /** Declarations, none within another, that hold every match; null if that would not help. */
  private @Nullable List<Declaration> narrowest(Query query, int candidates) {
    List<String> qualifiers = query.qualifiers();
    List<Declaration> ranges = query.within() == null ? null : List.of(query.within());
    int start = qualifiers.size();
    if (ranges == null) {
      int fewest = candidates;
      for (int i = qualifiers.size() - 1; i >= 0; i--) {
        List<Declaration> named = named(qualifiers.get(i));
        if (named.size() < fewest) {
          fewest = named.size();
          ranges = named;
          start = i;
        }
      }
    }
    for (int i = start - 1; i >= 0 && ranges != null; i--) {
      ranges = inside(outermost(ranges), named(qualifiers.get(i)));
    }
    return ranges == null ? null : outermost(ranges);
  }

  private static List<Declaration> inside(List<Declaration> ranges, List<Declaration> named) {
    List<Declaration> inside = new ArrayList<>();
    for (Declaration range : ranges) {
      int at = firstAfter(named, range.id);
      while (at < named.size() && named.get(at).id <= range.lastId) {
        inside.add(named.get(at));
        at = firstAfter(named, named.get(at).lastId);
      }
    }
    return inside;
  }

  private static List<Declaration> outermost(List<Declaration> sorted) {
    List<Declaration> outermost = new ArrayList<>();
    int covered = -1;
    for (Declaration declaration : sorted) {
      if (declaration.id > covered) {
        outermost.add(declaration);
        covered = declaration.lastId;
      }
    }
    return outermost;
  }

  private static int firstAfter(List<Declaration> sorted, int id) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).id > id) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private boolean matches(Declaration candidate, Query query) {
    Declaration within = query.within();
    if (!query.kinds().contains(candidate.kind())
        || (query.onlyGlobal() && !candidate.global)
        || (within == null
            ? candidate.inType
            : within != candidate && !within.contains(candidate))) {
      return false;
    }
    List<String> qualifiers = query.qualifiers();
    int matched = 0;
    for (Declaration up = candidate.owner;
        up != null && matched < qualifiers.size();
        up = up.owner) {
      matched += isNamed(up, qualifiers.get(matched)) ? 1 : 0;
    }
    return matched == qualifiers.size();
  }

  private int slotOf(String name) {
    int hash = 0;
    for (int i = 0; i < name.length(); i++) {
      hash = hash * 131 + fold(name.charAt(i));
    }
    hash *= 0x9E3779B9;
    int mask = slots.length - 1;
    int slot = (hash ^ hash >>> 15) & mask;
    for (Declaration held = slots[slot]; held != null && !isNamed(held, name); held = slots[slot]) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  boolean isNamed(Declaration declaration, String name) {
    CobolToken own = declaration.name();
    if (own == null || own.length() != name.length()) {
      return false;
    }
    for (int i = name.length() - 1; i >= 0; i--) {
      char c = own.charAt(i);
      if (c != name.charAt(i) && fold(c) != fold(name.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private char fold(char c) {
    if (c < '_') {
      return c;
    }
    return c == '_' && underscoreIsHyphen ? '-' : Character.toUpperCase(c);
  }
}
