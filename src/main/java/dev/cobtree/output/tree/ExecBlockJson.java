package dev.cobtree.output.tree;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cobtree.ParseResult;
import dev.cobtree.model.ExecBlock;
import dev.cobtree.output.Json;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inside of the EXEC blocks as JSON. */
public final class ExecBlockJson {
  private ExecBlockJson() {}

  public static void write(JsonGenerator json, ParseResult parsed) throws IOException {
    json.writeArrayFieldStart("execBlocks");
    for (ExecBlock block : parsed.execBlocks()) {
      json.writeStartObject();
      json.writeStringField("language", block.language());
      json.writeStringField("command", block.command());
      json.writeBooleanField("understood", block.isUnderstood());
      Json.location(json, "location", parsed.location(block.node()));
      Json.location(json, "end", parsed.endLocation(block.node()));
      json.writeStringField("cursor", block.cursor());
      json.writeStringField("procedure", block.procedure());
      writeNames(json, block.names());
      writeOptions(json, block.options());
      writeTables(json, block.tables());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeNames(JsonGenerator json, List<ExecBlock.Name> names)
      throws IOException {
    json.writeArrayFieldStart("names");
    for (ExecBlock.Name name : names) {
      json.writeStartObject();
      json.writeStringField("name", name.name());
      json.writeFieldName("qualifiers");
      json.writeArray(name.qualifiers().toArray(new String[0]), 0, name.qualifiers().size());
      Json.text(json, "role", name.role());
      Json.text(json, "access", name.access());
      json.writeStringField("option", name.option());
      Json.location(json, "location", name.location());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeOptions(JsonGenerator json, List<ExecBlock.Option> options)
      throws IOException {
    json.writeArrayFieldStart("options");
    for (ExecBlock.Option option : options) {
      json.writeStartObject();
      json.writeStringField("name", option.name());
      json.writeStringField("argument", option.argument());
      Json.location(json, "location", option.location());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeTables(JsonGenerator json, @Nullable List<ExecBlock.Table> tables)
      throws IOException {
    if (tables == null) {
      json.writeNullField("tables");
      return;
    }
    json.writeArrayFieldStart("tables");
    for (ExecBlock.Table table : tables) {
      json.writeStartObject();
      json.writeStringField("name", table.name());
      Json.text(json, "access", table.access());
      Json.location(json, "location", table.location());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
