package dev.cobtree.output.tree;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cobtree.ParseResult;
import dev.cobtree.output.Json;
import dev.cobtree.output.JsonLines;
import dev.cobtree.output.Nodes;
import dev.cobtree.syntax.lex.CobolToken;
import java.io.IOException;
import java.io.Writer;
import org.antlr.v4.runtime.Token;

/** The tokens as JSON. */
public final class TokensJson extends JsonLines {
  public TokensJson(Writer out) {
    super(out);
  }

  @Override
  protected void writeFields(JsonGenerator json, ParseResult parsed) throws IOException {
    json.writeArrayFieldStart("tokens");
    for (Token token : parsed.tokens()) {
      json.writeStartObject();
      json.writeStringField("token", Nodes.typeName(token));
      json.writeStringField("mode", ((CobolToken) token).mode());
      json.writeStringField("text", token.getText());
      Json.location(json, "location", parsed.location(token));
      Json.location(json, "end", parsed.endLocation(token));
      if (Nodes.isAssumed(token)) {
        json.writeBooleanField("assumed", true);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
