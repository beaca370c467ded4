package dev.cobtree.output.diagnostics;

import dev.cobtree.batch.FileResult;
import dev.cobtree.batch.Unreadable;
import dev.cobtree.model.CopybookUse;
import dev.cobtree.model.Diagnostic;
import dev.cobtree.model.Severity;
import dev.cobtree.output.Renderer;
import dev.cobtree.output.Tally;
import dev.cobtree.output.terminal.DisplayText;
import dev.cobtree.output.terminal.Style;
import dev.cobtree.output.terminal.Terminal;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The diagnostics of each file, then a summary of the run. */
public final class CheckText implements Renderer {
  private static final int CAUSES_SHOWN = 10;
  private static final int COPYBOOKS_SHOWN = 20;

  private final Writer out;
  private final Style style;
  private final DetectionSummary readings = new DetectionSummary();
  private final Tally causes = new Tally();
  private final Tally missingCopybooks = new Tally();
  private List<String> passedOver = List.of();
  private int files;
  private int faultyFiles;
  private int unreadableFiles;
  private long errors;
  private long warnings;
  private boolean wroteDiagnostics;

  public CheckText(Terminal terminal) {
    out = terminal.out();
    style = terminal.outStyle();
  }

  @Override
  public void render(FileResult result) throws IOException {
    files++;
    faultyFiles += result.hasErrors() ? 1 : 0;
    readings.add(result.parsed());
    if (result.diagnostics().isEmpty()) {
      return;
    }
    for (Diagnostic diagnostic : result.diagnostics()) {
      errors += diagnostic.severity() == Severity.ERROR ? 1 : 0;
      warnings += diagnostic.severity() == Severity.WARNING ? 1 : 0;
      if (diagnostic.severity() != Severity.NOTE) {
        causes.add(diagnostic.code() + " (" + diagnostic.severity() + ")");
      }
    }
    Set<String> missing = new HashSet<>();
    for (CopybookUse use : result.parsed().copybooks()) {
      String name = use.name().toUpperCase(Locale.ROOT);
      if (use.file() == null && missing.add(name)) {
        missingCopybooks.add(name);
      }
    }
    new DiagnosticText(result, style).write(out);
    wroteDiagnostics = true;
  }

  @Override
  public void skip(Unreadable file) {
    unreadableFiles++;
  }

  @Override
  public void passOver(List<String> extensions) {
    passedOver = extensions;
  }

  @Override
  public boolean showsDiagnostics() {
    return true;
  }

  @Override
  public void finish() throws IOException {
    if (files == 0) {
      return;
    }
    out.append(wroteDiagnostics ? "\n" : "");
    if (files > 1) {
      list("Commonest causes:", causes, CAUSES_SHOWN);
      list(
          "Missing copybooks, with the number of files that ask:",
          missingCopybooks,
          COPYBOOKS_SHOWN);
    }
    out.append(DetectionSummary.passedOver(passedOver));
    out.append(readings.sentence()).append('\n');
    String verdict =
        DisplayText.number(files - faultyFiles)
            + " of "
            + DisplayText.count(files + unreadableFiles, "file")
            + " with no error";
    out.append(faultyFiles + unreadableFiles == 0 ? style.green(verdict) : style.red(verdict))
        .append(": ")
        .append(DisplayText.count(errors, "error"))
        .append(", ")
        .append(DisplayText.count(warnings, "warning"))
        .append(
            unreadableFiles == 0 ? "" : ", " + DisplayText.number(unreadableFiles) + " unreadable")
        .append(".\n");
  }

  private void list(String title, Tally tally, int shown) throws IOException {
    List<Tally.Entry> entries = tally.commonestFirst();
    if (entries.isEmpty()) {
      return;
    }
    out.append(style.bold(title)).append('\n');
    for (Tally.Entry entry : entries.subList(0, Math.min(shown, entries.size()))) {
      out.append(DisplayText.padLeft(DisplayText.number(entry.count()), 7))
          .append("  ")
          .append(DisplayText.printable(DisplayText.shortened(entry.name(), 100)))
          .append('\n');
    }
    if (entries.size() > shown) {
      out.append("         and ")
          .append(DisplayText.number(entries.size() - shown))
          .append(" more\n");
    }
    out.append('\n');
  }
}
