package dev.cobtree.output;

import dev.cobtree.output.terminal.DisplayText;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Cells of RFC 4180 CSV, in which a spreadsheet finds no formula. */
public final class Csv {
  /** Spreadsheets run a cell that begins with one of these, in half or full width. */
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private Csv() {}

  public static String row(@Nullable Object... values) {
    StringJoiner row = new StringJoiner(",");
    for (Object value : values) {
      row.add(cell(value));
    }
    return row.toString();
  }

  public static String cell(@Nullable Object value) {
    String text = value == null ? "" : DisplayText.printable(value.toString());
    String visible = text.strip();
    // A spreadsheet drops a first apostrophe, so one that belongs to the text needs another.
    if (text.startsWith("'")
        || (!visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0)) {
      text = "'" + text;
    }
    boolean quoted =
        text.contains("\"") || text.contains(",") || text.contains(";") || text.contains(" ");
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
