package dev.cobtree.output.page;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import dev.cobtree.batch.FileResult;
import dev.cobtree.output.Json;
import dev.cobtree.output.Renderer;
import dev.cobtree.output.Resources;
import dev.cobtree.output.terminal.DisplayText;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One HTML page that needs no other file. Each program is a block of JSON, which scripts show. */
public final class ProgramPage implements Renderer {
  private static final String FOLDER = "output/page/";
  private static final List<String> SCRIPTS =
      List.of(
          "program.js",
          "rows.js",
          "source.js",
          "tree.js",
          "records.js",
          "names.js",
          "embedded.js",
          "page.js");

  private final Writer out;
  private boolean begun;

  /** With no "&lt;" in it, nothing in a program can end its block or open a comment. */
  private static final class InScript extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }

  public ProgramPage(Writer out) {
    this.out = out;
  }

  @Override
  public void render(FileResult result) throws IOException {
    if (!begun) {
      String style = Resources.text(FOLDER + "page.css");
      out.write(Resources.text(FOLDER + "page.html").replace("/* page.css */", style));
      begun = true;
    }
    String name =
        DisplayText.printable(result.file()).replace("&", "&amp;").replace("\"", "&quot;");
    out.append("<script type=\"application/json\" data-file=\"")
        .append(name.replace("<", "&lt;"))
        .append("\">");
    try (JsonGenerator json = Json.generator(out).setCharacterEscapes(new InScript())) {
      ProgramPageData.write(json, result);
    } finally {
      out.write("</script>\n");
    }
  }

  @Override
  public void finish() throws IOException {
    if (begun) {
      out.write("<script>\n'use strict';\n");
      for (String script : SCRIPTS) {
        out.write(Resources.text(FOLDER + script));
      }
      out.write("</script>\n</body>\n</html>\n");
    }
  }
}
