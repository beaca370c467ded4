package dev.cobtree.cli;

import dev.cobtree.output.tree.TokensJson;
import dev.cobtree.output.tree.TokensTable;
import java.io.IOException;

/** {@code cobtree tokens}. */
final class TokensCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax("tokens", "List the tokens with their type, lexer mode and location.")
        .file()
        .outputs("table", "json")
        .readOptions()
        .projectFile()
        .examples(
            "cobtree tokens orders.cbl", "echo '01 A PIC N VALUE NX\"0041\".' | cobtree tokens -");
  }

  @Override
  public int run(Call call) throws IOException {
    return call.output().equals("json")
        ? call.report(new TokensJson(call.terminal().out()))
        : call.report(new TokensTable(call.terminal()));
  }
}
