package dev.cobtree.output;

import dev.cobtree.output.terminal.DisplayText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts how often each name occurs. */
public final class Tally {
  /** A name with its count. The commonest sorts first. */
  public record Entry(String name, int count) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return count != other.count
          ? Integer.compare(other.count, count)
          : name.compareTo(other.name);
    }
  }

  private final Map<String, Integer> counts = new HashMap<>();

  public void add(String name) {
    counts.put(name, counts.getOrDefault(name, 0) + 1);
  }

  public List<Entry> commonestFirst() {
    List<Entry> entries = new ArrayList<>();
    for (Map.Entry<String, Integer> entry : counts.entrySet()) {
      entries.add(new Entry(entry.getKey(), entry.getValue()));
    }
    Collections.sort(entries);
    return entries;
  }

  /** "ibm (3), vms (1)", or the name alone if there is only one. */
  public String inOneLine() {
    List<String> parts = new ArrayList<>();
    for (Entry entry : commonestFirst()) {
      parts.add(
          entry.name()
              + (counts.size() == 1 ? "" : " (" + DisplayText.number(entry.count()) + ")"));
    }
    return String.join(", ", parts);
  }
}
