package dev.cobtree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cobtree.model.Comment;
import dev.cobtree.model.Diagnostic;
import dev.cobtree.model.Location;
import dev.cobtree.model.Severity;
import dev.cobtree.model.SourceFormat;
import dev.cobtree.suite.Samples;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every character that is not blank is in a token, a comment, a directive, replaced text, a margin
 * of its format or a diagnostic. The margins and directives are worked out here, not by the
 * product.
 */
class NoTextVanishesTest {
  private static final int MUTANTS = 12;

  /** Lines that speak to the compiler. Some of them switch the lines after them off. */
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?i)\\s*(>>|[$?]|@OPTIONS|CBL\\b|PROCESS\\b|\\*(CBL|CONTROL)|\\+\\+INCLUDE|-INC|(EJECT|SKIP[123])\\W*$|TITLE\\s+['\"]).*");

  private static final Pattern SWITCHES_LINES =
      Pattern.compile(
          "(?im)^.{0,6}\\s*(>>\\s*(IF|EVALUATE|SOURCE|SET|D\\b)|\\$(IF|DEFINE|SET|CONTROL)|\\?(IF|SOURCE)|PROCESS\\b)|\\bREPLACE\\b|^\\d{12}");

  private static final Pattern COPY = Pattern.compile("(?is)\\bCOPY\\s.*?(\\.\\s|\\z)");

  @Test
  void everyCharacterIsAccountedFor() {
    Random random = new Random(85);
    List<String> lost = new ArrayList<>();
    int texts = 0;
    for (Samples.Sample sample : Samples.all()) {
      ParseResult original = sample.parse();
      String text = original.sources().get(original.file());
      if (SWITCHES_LINES.matcher(text).find()
          || !text.chars().allMatch(c -> c < 128 && c != '\t' && c != '\f')) {
        continue;
      }
      for (int mutant = 0; mutant <= MUTANTS; mutant++) {
        texts++;
        lost.addAll(lost(Cobtree.create().parse("p", mutant == 0 ? text : mutated(text, random))));
      }
    }
    assertThat(texts).isGreaterThan(500);
    assertThat(lost).isEmpty();
  }

  /**
   * A comment may hold anything, so a line that was program text must not become one unremarked.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "      DISPLAY A.",
        "      DIVIDE 2 INTO A.",
        "GOBACK",
        "EXIT.",
        "           MOVE A TO A                                                  A.",
        "           DISPLAY A\n               TITLE 'B'\n           ."
      })
  void programTextInAMarginGetsAWarning(String line) {
    String program =
        "       IDENTIFICATION DIVISION.\n       PROGRAM-ID. P.\n       DATA DIVISION.\n"
            + "       WORKING-STORAGE SECTION.\n       01  A PIC 9.\n       PROCEDURE DIVISION.\n       P.\n"
            + line
            + "\n           STOP RUN.\n";
    Cobtree cobtree = Cobtree.builder().dialect("ibm").format(SourceFormat.FIXED).build();
    assertThat(Trees.codes(cobtree.parse("p", program)))
        .containsAnyOf("text-not-read", "listing-line-in-sentence");
  }

  @ParameterizedTest
  @ValueSource(strings = {"05  ORDER-NO PIC 9(6).", "01 ABC PIC 9(6).", "   05 DATE-1 PIC 9(6)."})
  void aFirstLineThatLostItsIndentationIsReadWhole(String first) {
    String rest = "\n      * one\n      * two\n       77  NEXT-ONE PIC X.\n";
    assertThat(Cobtree.create().parse("p", first + rest).items())
        .extracting(item -> item.size().orElse(0))
        .containsExactly(6, 1);
    assertThat(
            Trees.codes(
                Cobtree.builder().format(SourceFormat.FIXED).build().parse("p", first + rest)))
        .containsAnyOf("text-not-read", "bad-indicator", "conditional-line");
  }

  /** Shifts a line, joins two or overwrites a character, as editors and pasting do. */
  private static String mutated(String text, Random random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int at = random.nextInt(lines.size());
    String line = lines.get(at);
    int column = random.nextInt(line.length() + 1);
    lines.set(
        at,
        switch (random.nextInt(5)) {
          case 0 -> line.substring(Math.min(line.length(), 1 + random.nextInt(8)));
          case 1 -> " ".repeat(1 + random.nextInt(40)) + line;
          case 2 -> line + " " + lines.get(random.nextInt(lines.size())).strip();
          case 3 -> line.stripLeading();
          default ->
              line.substring(0, column)
                  + "|*-D\"=/".charAt(random.nextInt(7))
                  + line.substring(column);
        });
    return String.join("\n", lines) + "\n";
  }

  private static List<String> lost(ParseResult result) {
    String text = result.sources().get("p");
    List<String> lines = text.lines().toList();
    int[] starts = new int[lines.size() + 2];
    for (int i = 0; i < lines.size(); i++) {
      starts[i + 2] = starts[i + 1] + lines.get(i).length() + 1;
    }
    BitSet known = new BitSet();
    for (Token token : result.tokens()) {
      if (token.getStopIndex() >= token.getStartIndex()) {
        mark(known, starts, result.location(token), result.endLocation(token));
      }
    }
    for (Comment comment : result.comments()) {
      int start = starts[comment.location().line()] + comment.location().column() - 1;
      known.set(Math.max(0, start - 1), start + comment.text().length());
    }
    for (Diagnostic diagnostic : result.diagnostics()) {
      if (diagnostic.code().equals("limit-exceeded")) {
        return List.of();
      }
      if (diagnostic.severity() != Severity.NOTE) {
        int last = Math.min(lines.size(), result.endLocation(diagnostic).line());
        known.set(starts[Math.min(last, diagnostic.location().line())], starts[last + 1]);
      }
    }
    for (Matcher copy = COPY.matcher(text); copy.find(); ) {
      known.set(copy.start(), copy.end());
    }
    List<String> lost = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean sequenced =
          result.format() == SourceFormat.FIXED || result.format() == SourceFormat.VARIABLE;
      int from = Math.min(line.length(), sequenced ? 6 : 0);
      int to = result.format() == SourceFormat.FIXED ? Math.min(72, line.length()) : line.length();
      boolean directive =
          DIRECTIVE.matcher(line).matches() || DIRECTIVE.matcher(line.substring(from)).matches();
      for (int column = from; column < to && !directive; column++) {
        if (!known.get(starts[i + 1] + column) && !isSeparator(line, column, from)) {
          lost.add(result.format() + " " + (i + 1) + ":" + (column + 1) + " " + line + "\n");
          break;
        }
      }
    }
    return lost;
  }

  /**
   * Spaces, commas and semicolons only part words, and the rest are indicators, with the quote that
   * resumes a literal.
   */
  private static boolean isSeparator(String line, int column, int indicator) {
    return " ,;".indexOf(line.charAt(column)) >= 0
        || (column == indicator && Character.isLetter(line.charAt(column)) && indicator > 0)
        || (line.charAt(indicator) == '-'
            && line.substring(indicator, column + 1).matches("-\\s*['\"]?"));
  }

  private static void mark(BitSet known, int[] starts, Location from, Location to) {
    if (from.file().equals("p") && to.file().equals("p")) {
      int start = starts[from.line()] + from.column() - 1;
      known.set(start, Math.max(start, starts[to.line()] + to.column() - 1));
    }
  }
}
