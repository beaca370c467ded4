package dev.cobtree.output.rewrite;

import dev.cobtree.model.SourceFormat;
import dev.cobtree.preprocess.format.ColumnWidths;
import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** Lays program text and comments out in the lines of one reference format. */
final class LineWriter {
  static final int AREA_B = 4;

  private static final int FIXED_WIDTH = 65;

  /** The standard allows free format 255 characters, and OpenVMS allows terminal format 256. */
  private static final int LONG_WIDTH = 245;

  private static final Pattern DIRECTIVE_LIKE = Pattern.compile("(?! {6}).{6} *(\\$|>>)");

  private static final int HANGING_INDENT = 4;

  private final SourceFormat format;
  private final Charset encoding;
  private final boolean countsBytes;
  private final int width;
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder line = new StringBuilder();
  private char indicator = ' ';

  /**
   * Makes a writer.
   *
   * @param encoding in which the columns are counted
   * @param countsBytes whether each byte of UTF-8 takes a column
   */
  LineWriter(SourceFormat format, Charset encoding, boolean countsBytes) {
    this.format = format;
    this.encoding = encoding;
    this.countsBytes = countsBytes;
    width = format == SourceFormat.FIXED ? FIXED_WIDTH : LONG_WIDTH;
  }

  String text() {
    return out.toString();
  }

  void comment(String text) {
    String whole = text.stripTrailing();
    int at = 0;
    do {
      int end = fitting(whole, at, width - 1);
      int space = at + whole.substring(at, Math.min(whole.length(), end + 1)).lastIndexOf(' ');
      end = end < whole.length() && space > (at + end) / 2 ? space : end;
      indicator = '*';
      line.append(format == SourceFormat.FREE ? ">" : "").append(whole, at, end);
      endLine();
      at = end;
    } while (at < whole.length());
  }

  /** A line for the compiler, which begins with its own indicator if that is a $ or a ?. */
  void directive(String text) {
    indicator = text.startsWith("$") || text.startsWith("?") ? text.charAt(0) : ' ';
    line.append(text, indicator == ' ' ? 0 : 1, text.length());
    endLine();
  }

  /** The header and text of AUTHOR or its kin, where quotes mean nothing. */
  void commentEntry(String text) {
    int indent = 0;
    for (int at = 0; at < text.length(); indent = AREA_B) {
      int end = format == SourceFormat.FREE ? text.length() : fitting(text, at, width - indent);
      int space = end;
      // Lines are joined with one space, so only such a place keeps the text.
      while (end < text.length() && space > at && !isLoneSpace(text, space)) {
        space--;
      }
      end = space > at ? space : end;
      line.append(" ".repeat(indent)).append(text, at, end);
      endLine();
      at = end;
      while (at < text.length() && text.charAt(at) == ' ') {
        at++;
      }
    }
  }

  private static boolean isLoneSpace(String text, int at) {
    return text.charAt(at) == ' ' && text.charAt(at - 1) != ' ' && !text.startsWith(" ", at + 1);
  }

  /** One line of program text, which has no space at either end. */
  void programText(int indent, String text) {
    int first = Math.min(indent, Math.max(AREA_B, width - columns(text)));
    int hanging = Math.min(Math.max(indent, AREA_B) + HANGING_INDENT, width / 2);
    String gap = " ".repeat(columns(text) <= width - AREA_B ? first : Math.min(indent, width / 2));
    for (int at = 0; at < text.length(); ) {
      int end = endOfWord(text, at);
      String word = text.substring(at, end);
      int needed = columns(word);
      if (line.isEmpty() && indent >= AREA_B && gap.length() + needed > width) {
        gap = " ".repeat(Math.max(AREA_B, width - needed));
      } else if (!line.isEmpty() && columns(line) + gap.length() + needed > width) {
        endLine();
        gap = " ".repeat(Math.max(AREA_B, Math.min(hanging, width - needed)));
      }
      line.append(gap);
      continued(word);
      at = end;
      while (at < text.length() && text.charAt(at) <= ' ') {
        at++;
      }
      gap = " ".repeat(at - end);
    }
    endLine();
  }

  /** A word runs to the next space outside quotes. */
  private static int endOfWord(String text, int from) {
    char quote = 0;
    int at = from;
    for (; at < text.length() && (quote != 0 || text.charAt(at) > ' '); at++) {
      quote = quoteAfter(quote, text.charAt(at));
    }
    return Math.max(at, from + 1);
  }

  private static char quoteAfter(char open, char c) {
    return open == 0 ? (c == '"' || c == '\'' ? c : 0) : c == open ? 0 : open;
  }

  /** Adds a word to a line that holds only its indentation, unless the word fits. */
  private void continued(String word) {
    char quote = 0;
    int at = 0;
    while (true) {
      int room = width - columns(line);
      int end = fitting(word, at, room);
      if (end == word.length()) {
        line.append(word, at, end);
        return;
      }
      end = breakBefore(word, at, end, quote);
      char open = quote;
      for (int i = at; i < end; i++) {
        open = quoteAfter(open, word.charAt(i));
      }
      if (format == SourceFormat.FREE && open == 0) {
        line.append(word, at, word.length());
        return;
      }
      line.append(word, at, end);
      if (format == SourceFormat.FREE) {
        line.append(open).append('-');
      } else if (format == SourceFormat.FIXED && open != 0) {
        // The literal runs to the margin, so whatever room is left goes before it.
        line.insert(0, " ".repeat(Math.max(0, width - columns(line))));
      }
      endLine();
      indicator = format == SourceFormat.FREE ? ' ' : '-';
      line.append(" ".repeat(AREA_B)).append(open == 0 ? "" : open);
      quote = open;
      at = end;
    }
  }

  /** Compilers differ on a break beside a quote, and editors drop the spaces that end a line. */
  private int breakBefore(String word, int from, int latest, char quote) {
    for (int end = latest; end > from + 1; end--) {
      char before = word.charAt(end - 1);
      boolean atQuote = "\"'".indexOf(before) >= 0 || "\"'".indexOf(word.charAt(end)) >= 0;
      boolean atSpace =
          format == SourceFormat.TERMINAL && before <= ' ' && latest - end < width / 2;
      if (!atQuote && !atSpace && !Character.isHighSurrogate(before)) {
        return end;
      }
    }
    // Nothing but quotes: a doubled one stays together.
    char open = quote;
    int best = Math.max(from + 1, latest);
    for (int at = from; at < latest; at++) {
      open = quoteAfter(open, word.charAt(at));
      best = open != 0 && at > from ? at + 1 : best;
    }
    return best;
  }

  /** The end of the longest stretch that takes no more than so many columns. */
  private int fitting(String text, int from, int room) {
    ColumnWidths widths = new ColumnWidths(encoding, countsBytes);
    int used = 0;
    for (int at = from; at < text.length(); at++) {
      used += widths.next(text.charAt(at));
      if (used > room) {
        return Character.isLowSurrogate(text.charAt(at)) && at > from ? at - 1 : at;
      }
    }
    return text.length();
  }

  private int columns(CharSequence text) {
    ColumnWidths widths = new ColumnWidths(encoding, countsBytes);
    int columns = 0;
    for (int at = 0; at < text.length(); at++) {
      columns += widths.next(text.charAt(at));
    }
    return columns;
  }

  private void endLine() {
    // Even in free format, cobc takes a dollar sign after six columns for the start of a directive.
    if (format == SourceFormat.FREE
        && indicator == ' '
        && DIRECTIVE_LIKE.matcher(line).lookingAt()) {
      line.insert(0, "      ");
    }
    out.append(format == SourceFormat.FIXED ? "      " : "");
    if (format == SourceFormat.FIXED || indicator != ' ') {
      out.append(indicator);
    }
    out.append(line).append('\n');
    line.setLength(0);
    indicator = ' ';
  }
}
