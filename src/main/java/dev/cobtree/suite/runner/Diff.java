package dev.cobtree.suite.runner;

import dev.cobtree.output.terminal.DisplayText;
import java.util.ArrayList;
import java.util.List;

/** The difference of two texts, by lines. A diff library would be forced on every Java caller. */
final class Diff {
  private static final int CONTEXT = 2;
  private static final int MOST_LINES = 400;

  /** A larger change is shown as all old lines, then all new ones. */
  private static final int MOST_CELLS = 4_000_000;

  /** A line that is kept (' '), removed ('-') or added ('+'). */
  private record Edit(char sign, String line) {}

  private Diff() {}

  /** The changes with some lines around each, under the line number in the old text. */
  static List<String> unified(List<String> before, List<String> after) {
    List<Edit> edits = edits(before, after);
    List<String> lines = new ArrayList<>();
    int lineNumber = 1;
    boolean showing = false;
    for (int i = 0; i < edits.size(); i++) {
      boolean shown =
          edits.subList(Math.max(0, i - CONTEXT), Math.min(edits.size(), i + CONTEXT + 1)).stream()
              .anyMatch(near -> near.sign != ' ');
      Edit edit = edits.get(i);
      if (shown && lines.size() >= MOST_LINES) {
        lines.add("@@ and more @@");
        break;
      }
      if (shown && !showing) {
        lines.add("@@ line " + lineNumber + " @@");
      }
      if (shown) {
        lines.add(edit.sign + DisplayText.printable(edit.line));
      }
      showing = shown;
      lineNumber += edit.sign == '+' ? 0 : 1;
    }
    return lines;
  }

  private static List<Edit> edits(List<String> before, List<String> after) {
    int shorter = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shorter && before.get(head).equals(after.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    List<Edit> edits = new ArrayList<>();
    addAll(edits, ' ', before.subList(0, head));
    align(
        edits,
        before.subList(head, before.size() - tail),
        after.subList(head, after.size() - tail));
    addAll(edits, ' ', before.subList(before.size() - tail, before.size()));
    return edits;
  }

  private static void align(List<Edit> edits, List<String> before, List<String> after) {
    int i = 0;
    int j = 0;
    if ((long) before.size() * after.size() <= MOST_CELLS) {
      int[][] common = commonLengths(before, after);
      while (i < before.size() && j < after.size()) {
        if (before.get(i).equals(after.get(j))) {
          edits.add(new Edit(' ', before.get(i++)));
          j++;
        } else if (common[i + 1][j] >= common[i][j + 1]) {
          edits.add(new Edit('-', before.get(i++)));
        } else {
          edits.add(new Edit('+', after.get(j++)));
        }
      }
    }
    addAll(edits, '-', before.subList(i, before.size()));
    addAll(edits, '+', after.subList(j, after.size()));
  }

  /** For each pair of positions, the length of the longest common subsequence from there on. */
  private static int[][] commonLengths(List<String> before, List<String> after) {
    int[][] common = new int[before.size() + 1][after.size() + 1];
    for (int i = before.size() - 1; i >= 0; i--) {
      for (int j = after.size() - 1; j >= 0; j--) {
        common[i][j] =
            before.get(i).equals(after.get(j))
                ? common[i + 1][j + 1] + 1
                : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    return common;
  }

  private static void addAll(List<Edit> edits, char sign, List<String> lines) {
    for (String line : lines) {
      edits.add(new Edit(sign, line));
    }
  }
}
