package dev.cobtree.cli;

import dev.cobtree.output.JsonLines;
import dev.cobtree.output.diagnostics.CheckText;
import dev.cobtree.output.diagnostics.Sarif;
import java.io.IOException;

/** {@code cobtree check}. */
final class CheckCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax("check", "Report errors and warnings, those of VALUE clauses included.")
        .paths()
        .outputs("text", "json", "sarif")
        .readOptions()
        .projectFile()
        .jobs()
        .examples(
            "cobtree check estate/",
            "cobtree check --dialect vms -I copylib orders.cob",
            "cobtree check --strict --output sarif src/ > cobtree.sarif");
  }

  @Override
  public int run(Call call) throws IOException {
    return switch (call.output()) {
      case "json" -> call.report(new JsonLines(call.terminal().out()));
      case "sarif" -> call.report(new Sarif(call.terminal().out()));
      default -> call.report(new CheckText(call.terminal()));
    };
  }
}
