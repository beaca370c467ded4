package dev.cobtree.source;

import dev.cobtree.model.Diagnostic;
import dev.cobtree.model.Location;
import dev.cobtree.model.Severity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics of one file. */
public final class Diagnostics {
  private final boolean dialectNamed;
  private final boolean strict;
  private final List<Diagnostic> kept = new ArrayList<>();
  private final IdentityHashMap<Diagnostic, Span> spans = new IdentityHashMap<>();
  private final List<Diagnostic> violations = new ArrayList<>();
  private int errors;
  private int errorsInText;
  private @Nullable Diagnostic overflow;

  public Diagnostics(Settings settings) {
    this(settings.dialect() != null, settings.strict());
  }

  public Diagnostics(boolean dialectNamed, boolean strict) {
    this.dialectNamed = dialectNamed;
    this.strict = strict;
  }

  /** Reports text that is COBOL in no dialect. */
  public void error(String code, Span span, String message) {
    errorsInText++;
    add(Severity.ERROR, code, span, message);
  }

  /** Reports what the dialect's compiler rejects: an error, unless the dialect is only a guess. */
  public void violation(String code, Span span, String message) {
    if (dialectNamed) {
      add(Severity.ERROR, code, span, message);
    } else {
      warning(code, span, message);
      if (overflow == null) {
        violations.add(kept.get(kept.size() - 1));
      }
    }
  }

  /** Reports what compilers let pass. */
  public void warning(String code, Span span, String message) {
    add(strict ? Severity.ERROR : Severity.WARNING, code, span, message);
  }

  public void note(String code, Span span, String message) {
    add(Severity.NOTE, code, span, message);
  }

  public void error(String code, Location location, String message) {
    error(code, Span.at(location), message);
  }

  public void violation(String code, Location location, String message) {
    violation(code, Span.at(location), message);
  }

  public void warning(String code, Location location, String message) {
    warning(code, Span.at(location), message);
  }

  public void note(String code, Location location, String message) {
    note(code, Span.at(location), message);
  }

  private void add(Severity severity, String code, Span span, String message) {
    add(new Diagnostic(severity, code, message, span.start()), span);
  }

  public void add(Diagnostic diagnostic) {
    add(diagnostic, Span.at(diagnostic.location()));
  }

  private void add(Diagnostic diagnostic, Span span) {
    boolean isError = diagnostic.severity() == Severity.ERROR;
    // Warnings never crowd out the first error, which decides the exit status.
    if (kept.size() < Limit.DIAGNOSTICS.maximum() || (isError && errors == 0)) {
      kept.add(diagnostic);
      spans.put(diagnostic, span);
    } else if (overflow == null) {
      String message = Limit.DIAGNOSTICS.message() + "; the rest are not shown";
      overflow = new Diagnostic(Severity.NOTE, "limit-exceeded", message, diagnostic.location());
    }
    if (isError) {
      errors++;
    }
  }

  /** The number of errors that neither a named dialect nor strictness made into errors. */
  public int errorsInText() {
    return errorsInText;
  }

  public void addAll(Diagnostics others) {
    errorsInText += others.errorsInText;
    for (Diagnostic diagnostic : others.kept) {
      add(diagnostic, others.span(diagnostic));
    }
    if (overflow == null) {
      overflow = others.overflow;
    }
  }

  /** Whether further diagnostics would be dropped, so that costly messages need not be built. */
  public boolean isFull() {
    return overflow != null && errors > 0;
  }

  /** The diagnostics in the order in which they were reported. */
  public List<Diagnostic> unsorted() {
    return Collections.unmodifiableList(kept);
  }

  /** The diagnostics by file, line and column: the program first, then copybooks as first named. */
  public List<Diagnostic> sorted(String program) {
    List<Diagnostic> sorted = new ArrayList<>(kept);
    if (sorted.size() > 1) {
      Map<String, Integer> order = new HashMap<>();
      order.put(program, 0);
      for (Diagnostic diagnostic : kept) {
        order.putIfAbsent(diagnostic.location().file(), order.size());
      }
      sorted.sort(
          Comparator.comparing(
              Diagnostic::location,
              Comparator.<Location>comparingInt(at -> order.getOrDefault(at.file(), 0))
                  .thenComparingInt(Location::line)
                  .thenComparingInt(Location::column)));
    }
    if (overflow != null) {
      sorted.add(overflow);
    }
    return List.copyOf(sorted);
  }

  /** What a diagnostic is about. For one that was not collected here, only its location. */
  public Span span(Diagnostic diagnostic) {
    Span span = spans.get(diagnostic);
    return span != null ? span : Span.at(diagnostic.location());
  }

  /** The warnings that would be errors had the dialect been named. */
  public List<Diagnostic> violations() {
    return List.copyOf(violations);
  }

  /** Makes an error of one of the {@link #violations}. */
  public void makeError(Diagnostic warning) {
    Diagnostic error =
        new Diagnostic(Severity.ERROR, warning.code(), warning.message(), warning.location());
    kept.set(kept.indexOf(warning), error);
    spans.put(error, span(warning));
    errors++;
  }
}
