package dev.cobtree.output.rewrite;

import dev.cobtree.ParseResult;
import dev.cobtree.model.Comment;
import dev.cobtree.model.CopybookUse;
import dev.cobtree.model.Location;
import dev.cobtree.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives out the comments before the lines that they stood before. A comment knows its file and
 * line, but not its place in the continuous text, and a copybook may be read many times.
 */
final class CommentQueue {
  /** One reading of a file, known by the COPY statements that led to it. */
  private record Reading(String file, List<Location> copiedFrom) {}

  private final Map<String, List<Comment>> byFile = new HashMap<>();
  private final Map<Reading, Integer> lastLines = new HashMap<>();
  private final Map<Reading, Integer> given = new HashMap<>();
  private final List<Span> lines;
  private final Reading program;

  /**
   * Makes a queue.
   *
   * @param lines where each line of the continuous text begins
   */
  CommentQueue(ParseResult parsed, List<Span> lines) {
    this.lines = lines;
    program = new Reading(parsed.file(), List.of());
    Set<String> withText = new HashSet<>(Set.of(parsed.file()));
    for (int line = 0; line < lines.size(); line++) {
      for (int level = 0; level <= lines.get(line).copiedFrom().size(); level++) {
        lastLines.put(reading(line, level), line);
        withText.add(place(line, level).file());
      }
    }
    Map<String, Location> bareCopies = new HashMap<>();
    for (CopybookUse use : parsed.copybooks()) {
      if (use.file() != null && !withText.contains(use.file())) {
        bareCopies.putIfAbsent(
            use.file(), bareCopies.getOrDefault(use.location().file(), use.location()));
      }
    }
    for (Comment comment : new LinkedHashSet<>(parsed.comments())) {
      // Those of a copybook that has nothing else stand where it is copied.
      Location at = bareCopies.getOrDefault(comment.location().file(), comment.location());
      String file = withText.contains(at.file()) ? at.file() : parsed.file();
      byFile
          .computeIfAbsent(file, unused -> new ArrayList<>())
          .add(new Comment(comment.text(), at));
    }
    byFile
        .values()
        .forEach(some -> some.sort(Comparator.comparingInt(one -> one.location().line())));
  }

  List<Comment> before(int line) {
    List<Comment> due = new ArrayList<>();
    for (int level = lines.get(line).copiedFrom().size(); level >= 0; level--) {
      take(reading(line, level), place(line, level).line(), due);
    }
    return due;
  }

  /** The comments at the end of the copybooks whose last line this is. */
  List<Comment> after(int line) {
    List<Comment> due = new ArrayList<>();
    for (int level = 0; level < lines.get(line).copiedFrom().size(); level++) {
      if (lastLines.getOrDefault(reading(line, level), -1) == line) {
        take(reading(line, level), Integer.MAX_VALUE, due);
      }
    }
    return due;
  }

  List<Comment> rest() {
    List<Comment> due = new ArrayList<>();
    take(program, Integer.MAX_VALUE, due);
    return due;
  }

  private void take(Reading reading, int upToLine, List<Comment> due) {
    List<Comment> comments = byFile.getOrDefault(reading.file, List.of());
    int next = given.getOrDefault(reading, 0);
    while (next < comments.size() && comments.get(next).location().line() <= upToLine) {
      due.add(comments.get(next++));
    }
    given.put(reading, next);
  }

  /** Level 0 is the line itself, and the higher ones are the COPY statements that led to it. */
  private Location place(int line, int level) {
    return level == 0 ? lines.get(line).start() : lines.get(line).copiedFrom().get(level - 1);
  }

  private Reading reading(int line, int level) {
    List<Location> copies = lines.get(line).copiedFrom();
    return new Reading(place(line, level).file(), copies.subList(level, copies.size()));
  }
}
