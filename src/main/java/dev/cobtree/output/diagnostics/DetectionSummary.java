package dev.cobtree.output.diagnostics;

import dev.cobtree.ParseResult;
import dev.cobtree.output.Tally;

/** The dialects, formats and encodings in which the files of a run were read. */
final class DetectionSummary {
  private final Tally dialects = new Tally();
  private final Tally formats = new Tally();
  private final Tally encodings = new Tally();

  void add(ParseResult parsed) {
    dialects.add(parsed.dialect());
    formats.add(parsed.format().toString());
    encodings.add(parsed.encoding().name());
  }

  String sentence() {
    return "Dialect: "
        + dialects.inOneLine()
        + ". Format: "
        + formats.inOneLine()
        + ". Encoding: "
        + encodings.inOneLine()
        + ".";
  }
}
