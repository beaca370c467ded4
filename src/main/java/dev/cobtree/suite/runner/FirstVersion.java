package dev.cobtree.suite.runner;

import dev.cobtree.batch.ReadOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Compares a snapshot of version 1, which release 0.1.0 wrote, on what that release held and
 * promised to keep: values, tree, and the place, severity and code of the diagnostics that it knew.
 */
final class FirstVersion {
  static final String VERSION_LINE = "cobtree snapshot 1";

  private static final Set<String> CODES =
      Set.of(
          """
          ambiguous-name bad-alphabet bad-code-page bad-constant bad-continuation bad-currency
          bad-directive bad-encoding bad-indicator bad-level-number bad-library-statement
          bad-literal bad-name bad-occurs bad-picture bad-redefines bad-renames bad-table-value
          bad-type binary-file character-not-in-code-page conflicting-clauses
          continuation-in-area-a copy-cycle copybook-ambiguous copybook-not-found
          copybook-outside-folders copybook-unreadable duplicate-clause empty-body empty-literal
          empty-range encoding-guessed end-name-mismatch format-guessed implied-end
          internal-error item-too-large late-option limit-exceeded line-too-long
          literal-out-of-range literal-too-long missing-period missing-picture missing-space
          name-clash no-program-text not-in-dialect out-of-memory outside-area-a sequence-order
          syntax syntax-after-missing-copybook tabs-past-margin too-many-digits typographic-quote
          unclosed-literal undefined-name undefined-variable unexpected-character
          unknown-directive unnamed-paragraph value-loses-digits value-loses-sign
          value-not-allowed value-not-known value-too-long value-wrong-class"""
              .split("\\s+"));

  /** These tell how sure detection was, and not what the program says. */
  private static final Set<String> ABOUT_DETECTION = Set.of("encoding-guessed", "format-guessed");

  /** That release gave these in places where the vendor's compiler says nothing. */
  private static final Set<String> WITHDRAWN_IN_PLACES =
      Set.of("missing-period", "value-not-allowed");

  private static final Pattern READING = Pattern.compile("(\\w+), (\\w+) format, (\\S+)");
  private static final Pattern DIAGNOSTIC =
      Pattern.compile("(.*?\\d+:\\d+): (error|warning|note): .* \\[([a-z0-9-]+)]");

  private FirstVersion() {}

  /** The lines of a present snapshot without those that version 1 could not have held. */
  static List<String> heldOf(List<String> snapshot) {
    List<String> held = new ArrayList<>(List.of(VERSION_LINE));
    boolean inDiagnostics = false;
    for (String line : snapshot.subList(1, snapshot.size())) {
      Matcher diagnostic = DIAGNOSTIC.matcher(line);
      if (inDiagnostics
          && line.isEmpty()
          && held.get(held.size() - 1).equals(Snapshot.DIAGNOSTICS)) {
        held.remove(held.size() - 1);
      } else if (!inDiagnostics || !diagnostic.matches() || CODES.contains(diagnostic.group(3))) {
        held.add(line);
      }
      inDiagnostics = line.equals(Snapshot.DIAGNOSTICS) || (inDiagnostics && !line.isEmpty());
    }
    return held;
  }

  /**
   * Whether two snapshots agree in all that version 1 promised.
   *
   * @param dialectForced whether the dialect was named only to repeat the old detection, which
   *     makes errors of some warnings
   */
  static boolean agree(List<String> stored, List<String> present, boolean dialectForced) {
    List<String> now = essence(present, dialectForced);
    Set<String> given = new HashSet<>(now);
    List<String> then = new ArrayList<>();
    for (String line : essence(stored, dialectForced)) {
      String raised = line.replace(" warning ", " error ");
      boolean diagnostic = line.matches("\\S*\\d+:\\d+ (warning|error)? \\S+");
      if (!diagnostic || given.contains(line)) {
        then.add(line);
      } else if (given.contains(raised)) {
        // What every dialect rejects was only a warning under a detected dialect.
        then.add(raised);
      } else if (!WITHDRAWN_IN_PLACES.contains(line.substring(line.lastIndexOf(' ') + 1))) {
        then.add(line);
      }
    }
    return then.equals(now);
  }

  private static List<String> essence(List<String> snapshot, boolean dialectForced) {
    List<String> lines = new ArrayList<>();
    boolean inDiagnostics = false;
    for (String line : heldOf(snapshot)) {
      Matcher found = DIAGNOSTIC.matcher(line);
      if (inDiagnostics && found.matches()) {
        String severity = dialectForced ? "" : found.group(2);
        if (!ABOUT_DETECTION.contains(found.group(3))) {
          lines.add(found.group(1) + " " + severity + " " + found.group(3));
        }
      } else {
        inDiagnostics = line.equals(Snapshot.DIAGNOSTICS);
        if (!inDiagnostics && !line.isEmpty()) {
          lines.add(line);
        }
      }
    }
    return lines;
  }

  /** Options that name what the stored snapshot detected, where the present one differs. */
  static List<String> optionsToRepeat(List<String> stored, List<String> present) {
    Matcher then = READING.matcher(stored.size() > 1 ? stored.get(1) : "");
    Matcher now = READING.matcher(present.get(1));
    List<String> words = new ArrayList<>();
    if (then.matches() && now.matches()) {
      List<ReadOption> options =
          List.of(ReadOption.DIALECT, ReadOption.FORMAT, ReadOption.ENCODING);
      for (int i = 0; i < options.size(); i++) {
        if (!then.group(i + 1).equals(now.group(i + 1))) {
          words.addAll(List.of(options.get(i).flag(), then.group(i + 1)));
        }
      }
    }
    return words;
  }
}
