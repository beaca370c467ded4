package dev.cobtree.output.query;

import dev.cobtree.ParseResult;
import dev.cobtree.batch.FileResult;
import dev.cobtree.output.Renderer;
import dev.cobtree.output.terminal.DisplayText;
import dev.cobtree.output.terminal.Terminal;
import dev.cobtree.syntax.parse.NodeText;
import java.io.IOException;
import org.antlr.v4.runtime.tree.ParseTree;

/** The matches of a query, one a line, in the form that editors can jump to. */
public final class QueryText implements Renderer {
  private final Terminal terminal;
  private final NodeSearch query;

  public QueryText(Terminal terminal, NodeSearch query) {
    this.terminal = terminal;
    this.query = query;
  }

  @Override
  public void render(FileResult result) throws IOException {
    ParseResult parsed = result.parsed();
    for (NodeSearch.Match match : query.matches(parsed)) {
      ParseTree node = match.node();
      String place = terminal.outStyle().cyan(DisplayText.printable(parsed.location(node) + ":"));
      terminal
          .out()
          .write(place + " " + DisplayText.printable(NodeText.of(node, parsed.tokens())) + "\n");
    }
  }
}
