package dev.cobtree.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes a sample by its tokens and lines, with pieces of the other samples. */
final class Mutator {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|'[^'\n]*'|[\\w-]+|\\S");
  private static final int MOST_LINES = 120;

  private static final List<String> ODDITIES =
      List.of(
          "0",
          "-1",
          "999999999",
          "2147483648",
          "(",
          ")",
          ".",
          ",",
          ":",
          "\"",
          "'",
          "==",
          "*>",
          "\t",
          "é",
          "漢",
          "\uD835\uDC00",
          "OF",
          "THRU",
          "EXEC SQL",
          "EXEC CICS",
          "END-EXEC",
          "ALL",
          "FILLER");

  /** Statements of kinds that the samples have few of. NAME stands for a word of the sample. */
  private static final List<String> STATEMENTS =
      List.of(
          "EXEC SQL SELECT A INTO :NAME :NAME.NAME FROM T JOIN (SELECT * FROM U) V END-EXEC",
          "EXEC SQL WITH C (A) AS (VALUES (:NAME)) UPDATE T SET (A) = (1) END-EXEC",
          "EXEC SQL MERGE INTO T USING U ON A = :NAME WHEN MATCHED THEN DELETE END-EXEC",
          "EXEC SQL WHENEVER NOT FOUND GO TO NAME END-EXEC",
          "EXEC CICS LINK PROGRAM(NAME (1)) COMMAREA(NAME OF NAME) END-EXEC",
          "EXEC CICS HANDLE CONDITION ERROR(NAME) END-EXEC",
          "EXEC CICS RECEIVE MAP('NAME') RESP(NAME) END-EXEC",
          "EXEC DLI GU SEGMENT((NAME)) WHERE(K = NAME) INTO(NAME) END-EXEC",
          "MOVE NAME TO NAME SET NAME TO TRUE CALL NAME USING NAME",
          "PERFORM NAME THRU NAME ALTER NAME TO NAME GO TO NAME");

  private final List<List<String>> samples;

  Mutator(List<String> texts) {
    samples =
        texts.stream()
            .map(text -> text.lines().toList())
            .filter(lines -> !lines.isEmpty())
            .toList();
  }

  String next(SplittableRandom random) {
    List<String> sample = pick(samples, random);
    List<String> lines = new ArrayList<>(sample);
    while (lines.size() > MOST_LINES) {
      int from = random.nextInt(lines.size() - 10);
      lines.subList(from, from + 10).clear();
    }
    // Few changes, mostly, since a text that still parses gets furthest.
    for (int changes = 1 + random.nextInt(1 + random.nextInt(8)); changes > 0; changes--) {
      change(lines, sample, random);
    }
    return String.join("\n", lines) + "\n";
  }

  private void change(List<String> lines, List<String> sample, SplittableRandom random) {
    int at = random.nextInt(lines.size());
    String line = lines.get(at);
    switch (random.nextInt(14)) {
      case 0 -> lines.set(at, "");
      case 1 -> lines.add(random.nextInt(lines.size()), line);
      case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
      case 3 -> {
        List<String> other = pick(samples, random);
        int from = random.nextInt(other.size());
        lines.addAll(at, other.subList(from, Math.min(other.size(), from + 1 + random.nextInt(5))));
      }
      case 4 ->
          lines.set(
              at,
              random.nextBoolean()
                  ? " " + line
                  : line.substring(Math.min(line.length(), random.nextInt(9))));
      case 5 -> {
        if (random.nextBoolean()) {
          lines.subList(at + 1, lines.size()).clear();
        }
        lines.set(at, line.substring(0, random.nextInt(line.length() + 1)));
      }
      case 6 -> {
        String statement =
            Pattern.compile("NAME")
                .matcher(pick(STATEMENTS, random))
                .replaceAll(unused -> Matcher.quoteReplacement(name(sample, random)));
        String changed = random.nextBoolean() ? statement : changeToken(statement, sample, random);
        lines.add(
            lines.size() - random.nextInt(1 + lines.size() / 3),
            changed.replaceAll("(.{1,50})( |$)", "           $1\n") + "           .");
      }
      default -> lines.set(at, changeToken(line, sample, random));
    }
  }

  private String changeToken(String line, List<String> sample, SplittableRandom random) {
    List<MatchResult> tokens = TOKEN.matcher(line).results().toList();
    if (tokens.isEmpty()) {
      return line + token(sample, random);
    }
    MatchResult old = pick(tokens, random);
    String replacement =
        switch (random.nextInt(8)) {
          case 0 -> "";
          case 1 -> old.group() + " " + old.group();
          case 2 -> pick(ODDITIES, random);
          case 3 -> token(pick(samples, random), random);
          case 4 -> old.group() + " " + token(pick(samples, random), random);
          case 5 -> old.group() + " " + pick(ODDITIES, random);
          default -> token(sample, random);
        };
    return line.substring(0, old.start()) + replacement + line.substring(old.end());
  }

  private static String token(List<String> sample, SplittableRandom random) {
    List<MatchResult> tokens = TOKEN.matcher(pick(sample, random)).results().toList();
    return tokens.isEmpty() ? "A" : pick(tokens, random).group();
  }

  /** Mostly one that the sample declares. */
  private static String name(List<String> sample, SplittableRandom random) {
    for (int tries = 0; tries < 10; tries++) {
      String[] words = pick(sample, random).replace('.', ' ').strip().split(" +", -1);
      if (words.length == 1 || (words.length > 1 && words[0].matches("\\d\\d"))) {
        return words[Math.min(1, words.length - 1)];
      }
    }
    return token(sample, random);
  }

  private static <T> T pick(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
