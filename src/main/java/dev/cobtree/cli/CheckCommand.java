package dev.cobtree.cli;

import dev.cobtree.batch.NameWork;
import dev.cobtree.output.JsonLines;
import dev.cobtree.output.Renderer;
import dev.cobtree.output.diagnostics.CheckText;
import dev.cobtree.output.diagnostics.Sarif;
import java.io.IOException;

/** {@code cobtree check}. */
final class CheckCommand implements Command {
  private static final String SYNTAX_ONLY = "--syntax-only";

  @Override
  public Syntax syntax() {
    return new Syntax(
            "check", "Report errors and warnings: syntax, VALUE clauses, names and operands.")
        .paths()
        .outputs("text", "json", "sarif")
        .flag(SYNTAX_ONLY, "Leave out the checks on names and operands.")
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
    Renderer renderer =
        switch (call.output()) {
          case "json" -> new JsonLines(call.terminal().out());
          case "sarif" -> new Sarif(call.terminal().out());
          default -> new CheckText(call.terminal());
        };
    NameWork names = call.has(SYNTAX_ONLY) ? NameWork.NONE : NameWork.CHECKS;
    return call.report(new Report(renderer, call.terminal(), false).with(names));
  }
}
