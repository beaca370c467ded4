package dev.cobtree.preprocess.format;

import dev.cobtree.dialect.Dialect;
import dev.cobtree.model.SourceFormat;
import dev.cobtree.preprocess.text.Chars;
import dev.cobtree.source.SourceFile;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a file's reference format from where the text of its lines stands. */
public final class FormatDetector {
  /** This many numbered 80-column lines settle the matter. */
  private static final int ENOUGH_CARDS = 12;

  private static final int FEW_LINES = 20;
  private static final int AREA_A_INDENT = 7;

  static final int MEMBER_PREFIX = 12;

  private int fixed;
  private int free;
  private int terminal;
  private int cards;
  private int tagged;
  private int overhanging;
  private int firstOverhang = -1;
  private boolean sawText;
  private boolean beginsWithIndicator;

  private int firstIndicator = -1;
  private int firstUnsequenced = -1;
  private int firstIndent = -1;
  private int leastIndent = Integer.MAX_VALUE;
  private @Nullable SourceFormat declared;

  private FormatDetector(SourceFile file) {
    String text = file.text();
    int prefix = memberPrefix(file);
    for (int at = 0; at < text.length() && cards < ENOUGH_CARDS; ) {
      int end = text.indexOf('\n', at);
      int start = Math.min(end, at + prefix + (text.charAt(at) == '\f' ? 1 : 0));
      int next = end + 1 + prefix + 6;
      boolean continued = next < text.length() && text.charAt(next) == '-';
      if (!weigh(text.substring(start, Math.min(end, start + 512)), start, continued)) {
        break;
      }
      at = end + 1;
    }
  }

  /**
   * A format, and how sure it is.
   *
   * @param doubt where the little text stands that decided the format, or -1 if it is plain
   * @param sequenced whether so many lines have a sequence or indicator area that all must
   * @param unsequenced whether program text stands in the sequence area, where it would be dropped
   */
  public record Guess(SourceFormat format, int doubt, boolean sequenced, boolean unsequenced) {
    public boolean allows(SourceFormat other) {
      boolean hasSequenceArea = other == SourceFormat.FIXED || other == SourceFormat.VARIABLE;
      return hasSequenceArea ? !unsequenced : !sequenced;
    }
  }

  /**
   * Detects the format.
   *
   * @param whenOpen the format to take if no line speaks for or against any
   */
  public static Guess detect(SourceFile file, SourceFormat whenOpen) {
    return new FormatDetector(file).guess(whenOpen);
  }

  /** The length of the sequence number and date with which IBM i exports each line, or 0. */
  static int memberPrefix(SourceFile file) {
    String text = file.text();
    int lines = 0;
    for (int at = 0; at < text.length() && lines < 20; at = text.indexOf('\n', at) + 1) {
      if (text.charAt(at) != '\n') {
        if (!isDigits(text, at, MEMBER_PREFIX)) {
          return 0;
        }
        lines++;
      }
    }
    return lines > 0 ? MEMBER_PREFIX : 0;
  }

  private Guess guess(SourceFormat whenOpen) {
    if (declared != null) {
      return guess(declared, -1);
    }
    boolean unsequenced = whenOpen == SourceFormat.FREE || whenOpen == SourceFormat.TERMINAL;
    if (free + terminal > fixed && (free > 0 || unsequenced || fixed == 0)) {
      boolean indicators = terminal > 0 || whenOpen == SourceFormat.TERMINAL;
      return indicators
          ? guess(
              SourceFormat.TERMINAL,
              terminal <= FEW_LINES && !beginsWithIndicator ? firstIndicator : -1)
          : guess(SourceFormat.FREE, firstIndent == AREA_A_INDENT ? firstUnsequenced : -1);
    }
    if (fixed == 0
        && unsequenced
        && tagged <= overhanging
        && !(firstIndent == AREA_A_INDENT && leastIndent == AREA_A_INDENT && overhanging == 0)) {
      return guess(whenOpen, -1);
    }
    if (overhanging > tagged) {
      return guess(SourceFormat.VARIABLE, firstOverhang);
    }
    return guess(whenOpen == SourceFormat.VARIABLE ? whenOpen : SourceFormat.FIXED, -1);
  }

  private Guess guess(SourceFormat format, int doubt) {
    return new Guess(format, doubt, fixed > 2 + free, free > fixed);
  }

  /** Counts what one line speaks for. Returns false at a directive that sets the format. */
  private boolean weigh(String written, int offset, boolean continued) {
    String line = withSpaces(written).stripTrailing();
    if (line.isEmpty()) {
      return true;
    }
    boolean numbered = isDigits(line, 0, 6);
    String text = (numbered ? line.substring(6) : line).stripLeading();
    int indent = line.length() - text.length();
    if (text.startsWith(">>") || text.startsWith("$")) {
      SourceFormat switched = FormatDirective.formatNamedIn(text);
      declared = sawText ? null : switched;
      return switched == null;
    }
    if (indent < 6
        && line.length() > 7
        && !text.startsWith("*")
        && FormatDirective.formatNamedIn(line.substring(6).strip()) != null) {
      // Some authors sign the sequence area of the directive's line.
      declared = sawText ? null : SourceFormat.FIXED;
      return false;
    }
    char indicator = line.length() > 6 ? line.charAt(6) : ' ';
    if (numbered) {
      fixed++;
      cards += line.length() == 80 && line.charAt(71) == ' ' ? 1 : 0;
    } else if (indent <= 6) {
      weighLeftMargin(line, text, indent, indicator);
      beginsWithIndicator |= terminal > 0 && !sawText;
      firstIndicator = firstIndicator < 0 && terminal > 0 ? offset : firstIndicator;
      firstUnsequenced = firstUnsequenced < 0 && free > 0 ? offset : firstUnsequenced;
    }
    if (indicator != '*' && indicator != '/' && !text.startsWith("*")) {
      firstIndent = sawText ? firstIndent : indent;
      leastIndent = Math.min(leastIndent, indent);
      sawText |= !text.isEmpty();
      if (!continued) {
        weighRightMargin(line, offset + Math.min(72, written.length()));
      }
    }
    return true;
  }

  private void weighLeftMargin(String line, String text, int indent, char indicator) {
    char first = text.charAt(0);
    if (text.startsWith("*>")) {
      free += indent < 6 && indicator != '*' ? 1 : 0;
    } else if (indent == 6
        && ("*/-".indexOf(first) >= 0 || text.regionMatches(true, 0, "D ", 0, 2))) {
      fixed++;
    } else if (indent == 0 && "*/-\\".indexOf(first) >= 0) {
      terminal += indicator != '*' || first == '\\' ? 1 : 0;
    } else if (indicator == '*' && line.lastIndexOf(' ', 5) < 0) {
      fixed++;
    } else if (beginsCobol(text)) {
      // One word and then spaces up to Area A may be a change mark in the sequence area.
      boolean mark =
          indicator == ' ' && line.length() > 7 && !line.substring(indent, 6).strip().contains(" ");
      free += mark ? 0 : 1;
    } else if (indent < 6 && indicator == '*') {
      fixed++;
    } else if (indent > 0
        && indent < 6
        && Chars.isLetter(indicator)
        && Chars.upper(indicator) != 'D'
        && line.charAt(5) != ' ') {
      // An indented word that runs across column 7 is no sequence number.
      free++;
    }
  }

  private void weighRightMargin(String line, int offset) {
    int comment = line.indexOf("*>");
    int length = comment < 0 ? line.length() : line.substring(0, comment).stripTrailing().length();
    if (length <= 72) {
      return;
    }
    String tail = line.substring(72, length);
    boolean endsLikeText = ".\"')".indexOf(tail.charAt(tail.length() - 1)) >= 0;
    boolean runsOn = line.charAt(71) != ' ' && line.charAt(71) != '.' && tail.charAt(0) != ' ';
    boolean apart = line.startsWith("  ", 70) && !endsLikeText;
    if (!apart && (length > 80 || endsLikeText || (runsOn && length < 80))) {
      overhanging++;
      firstOverhang = firstOverhang < 0 ? offset : firstOverhang;
    } else {
      tagged++;
    }
  }

  private static boolean beginsCobol(String text) {
    int end = 0;
    while (end < text.length() && Chars.inWord(text.charAt(end))) {
      end++;
    }
    String word = text.substring(0, end).toUpperCase(Locale.ROOT);
    boolean level = end > 0 && end <= 2 && isDigits(word, 0, end) && end < text.length();
    return level || word.equals("ID") || Dialect.standard().words().isReserved(word);
  }

  private static String withSpaces(String line) {
    int usual = 0;
    while (usual < line.length() && line.charAt(usual) >= ' ' && line.charAt(usual) < 128) {
      usual++;
    }
    if (usual == line.length()) {
      return line;
    }
    StringBuilder plain = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      plain.append(Chars.isSpace(c) ? ' ' : c);
      while (c == '\t' && plain.length() % 8 != 0) {
        plain.append(' ');
      }
    }
    return plain.toString();
  }

  private static boolean isDigits(String text, int from, int count) {
    for (int i = from; i < from + count; i++) {
      if (i >= text.length() || !Chars.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
