package dev.cobtree.output.page;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import dev.cobtree.output.Json;
import dev.cobtree.output.Resources;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the pages share: they hold their styles and scripts, and their data as blocks of JSON. */
final class PageFrame {
  private static final String FOLDER = "output/page/";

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

  private PageFrame() {}

  static void begin(Writer out, String markup, String... styles) throws IOException {
    StringBuilder style = new StringBuilder();
    for (String sheet : styles) {
      style.append(Resources.text(FOLDER + sheet));
    }
    out.write(Resources.text(FOLDER + markup).replace("/* page.css */", style));
  }

  /** For JSON that stands in a script element. */
  static JsonGenerator generator(Writer out) throws IOException {
    return Json.generator(out).setCharacterEscapes(new InScript());
  }

  static void end(Writer out, List<String> scripts) throws IOException {
    out.write("<script>\n'use strict';\n");
    for (String script : scripts) {
      out.write(Resources.text(FOLDER + script));
    }
    out.write("</script>\n</body>\n</html>\n");
  }
}
