package dev.cobtree.output.terminal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Rows in aligned columns, under a line of titles. */
public final class Table {
  /** One long cell must not push a whole column off the screen. */
  private static final int WIDEST = 44;

  private final int numericColumns;
  private final int[] widths;
  private final List<String[]> rows = new ArrayList<>();

  /**
   * Makes an empty table.
   *
   * @param numericColumns how many of the first columns are aligned to the right
   */
  public Table(int numericColumns, String... titles) {
    this.numericColumns = numericColumns;
    widths = new int[titles.length];
    add(titles);
  }

  public void add(String... cells) {
    String[] row = new String[cells.length];
    for (int i = 0; i < cells.length; i++) {
      row[i] = DisplayText.printable(cells[i]);
      widths[i] = Math.max(widths[i], Math.min(WIDEST, DisplayText.width(row[i])));
    }
    rows.add(row);
  }

  public void write(Writer out, Style style) throws IOException {
    out.append(style.dim(line(rows.get(0)))).append('\n');
    for (String[] row : rows.subList(1, rows.size())) {
      out.append(line(row)).append('\n');
    }
  }

  private String line(String[] row) {
    StringBuilder line = new StringBuilder();
    int column = 0;
    int written = 0;
    for (int i = 0; i < row.length; i++) {
      int width = DisplayText.width(row[i]);
      int start = i < numericColumns ? column + widths[i] - width : column;
      int gap = Math.max(i == 0 ? 0 : 2, start - written);
      if (width > 0) {
        line.append(" ".repeat(gap)).append(row[i]);
        written += gap + width;
      }
      column += widths[i] + 2;
    }
    return line.toString().stripTrailing();
  }
}
