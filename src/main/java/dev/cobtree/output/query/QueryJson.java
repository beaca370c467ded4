package dev.cobtree.output.query;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cobtree.ParseResult;
import dev.cobtree.output.Json;
import dev.cobtree.output.JsonLines;
import dev.cobtree.output.Nodes;
import dev.cobtree.syntax.parse.NodeText;
import java.io.IOException;
import java.io.Writer;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** The matches of a query as JSON. */
public final class QueryJson extends JsonLines {
  private final XPathQuery query;

  public QueryJson(Writer out, XPathQuery query) {
    super(out);
    this.query = query;
  }

  @Override
  protected void writeFields(JsonGenerator json, ParseResult parsed) throws IOException {
    json.writeArrayFieldStart("matches");
    for (ParseTree node : query.matches(parsed)) {
      json.writeStartObject();
      json.writeStringField(node instanceof TerminalNode ? "token" : "rule", Nodes.name(node));
      json.writeStringField("text", NodeText.of(node, parsed.tokens()));
      Json.location(json, "location", parsed.location(node));
      Json.location(json, "end", parsed.endLocation(node));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
