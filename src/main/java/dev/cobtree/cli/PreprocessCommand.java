package dev.cobtree.cli;

import dev.cobtree.output.tree.PreprocessedText;
import java.io.IOException;

/** {@code cobtree preprocess}. */
final class PreprocessCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax("preprocess", "Print the continuous text that the lexer reads.")
        .file()
        .readOptions()
        .projectFile()
        .examples(
            "cobtree preprocess -I copylib orders.cbl",
            "cobtree preprocess --conditionals D -D TRACE=1 orders.cbl");
  }

  @Override
  public int run(Call call) throws IOException {
    return call.report(new PreprocessedText(call.terminal()));
  }
}
