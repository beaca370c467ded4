package dev.cobtree.cli;

import dev.cobtree.output.query.QueryJson;
import dev.cobtree.output.query.QueryText;
import dev.cobtree.output.query.XPathQuery;
import java.io.IOException;

/** {@code cobtree query}. */
final class QueryCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax("query", "List the nodes that an ANTLR XPath matches.")
        .argument(
            "XPATH", "Rule names, token names or *, each after / (a child) or // (any depth).")
        .paths()
        .outputs("text", "json")
        .readOptions()
        .projectFile()
        .jobs()
        .examples(
            "cobtree query //callStatement/operand estate/      who is called",
            "cobtree query //valueClause//hexLiteral estate/    hexadecimal VALUEs",
            "cobtree query --no-expand //copyStatement orders.cbl");
  }

  @Override
  public int run(Call call) throws IOException {
    XPathQuery query = new XPathQuery(call.argument(0));
    return call.output().equals("json")
        ? call.report(new QueryJson(call.terminal().out(), query))
        : call.report(new QueryText(call.terminal(), query));
  }
}
