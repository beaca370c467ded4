package dev.cobtree.preprocess.text;

import java.util.Locale;
import java.util.Set;

/** Steps through the text words of a stretch of text: the units that COPY and REPLACE match. */
public final class TextWords {
  private static final Set<String> LITERAL_PREFIXES =
      Set.of("B", "BX", "G", "H", "N", "NX", "U", "UX", "X", "Z");

  private final char[] chars;
  private final int limit;

  /** The bounds of the current word. They are equal at the end of the text. */
  public int start;

  public int end;

  /** Starts at the first word. */
  public TextWords(MappedText text, int from, int limit) {
    chars = text.chars();
    this.limit = limit;
    seek(from);
  }

  public boolean atEnd() {
    return start == end;
  }

  public boolean is(String word) {
    return end - start == word.length() && Chars.startsWith(chars, start, end, word);
  }

  /** Steps over the word if it is this one. */
  boolean accept(String word) {
    boolean found = is(word);
    if (found) {
      next();
    }
    return found;
  }

  public boolean isLiteral() {
    return !atEnd() && Chars.isQuote(chars[end - 1]);
  }

  public String text() {
    return new String(chars, start, end - start);
  }

  /** The form in which words that match are equal: letter case counts only inside a literal. */
  public String key() {
    String text = text();
    if (!isLiteral()) {
      return text.toUpperCase(Locale.ROOT);
    }
    int quote = text.indexOf(chars[end - 1]);
    return text.substring(0, quote).toUpperCase(Locale.ROOT)
        + '"'
        + Chars.unquoted(text.substring(quote));
  }

  public void next() {
    seek(end);
  }

  /** Moves to the first word at or after an offset. */
  public void seek(int from) {
    int at = from;
    while (at < limit && (Chars.isSpace(chars[at]) || isComma(at))) {
      at++;
    }
    start = at;
    end = at < limit ? endOfWord(at) : at;
  }

  private int endOfWord(int from) {
    if (Chars.isQuote(chars[from])) {
      return Chars.skipLiteral(chars, from, limit);
    }
    if (isDelimiter(from)) {
      return from + 2;
    }
    if (standsAlone(from)) {
      return from + 1;
    }
    int at = from + 1;
    while (at < limit
        && !Chars.isSpace(chars[at])
        && !Chars.isQuote(chars[at])
        && !isComma(at)
        && !isDelimiter(at)
        && !standsAlone(at)) {
      at++;
    }
    boolean prefix =
        at < limit
            && Chars.isQuote(chars[at])
            && LITERAL_PREFIXES.contains(
                new String(chars, from, at - from).toUpperCase(Locale.ROOT));
    return prefix ? Chars.skipLiteral(chars, at, limit) : at;
  }

  private boolean isDelimiter(int at) {
    return chars[at] == '=' && at + 1 < limit && chars[at + 1] == '=';
  }

  private boolean standsAlone(int at) {
    char c = chars[at];
    return c == '('
        || c == ')'
        || c == ':'
        || (c == '.' && isBeforeSpace(at))
        || (c == '%' && delimitsTag(at));
  }

  /** Alone, a percent sign begins an octal literal or a macro call. */
  private boolean delimitsTag(int percent) {
    int after = Chars.skipWord(chars, percent + 1, limit);
    int before = percent;
    while (before > 0 && Chars.inWord(chars[before - 1])) {
      before--;
    }
    return (after > percent + 1 && after < limit && chars[after] == '%')
        || (before < percent && before > 0 && chars[before - 1] == '%');
  }

  /** With no space after it, a comma still parts words, except within a number or a picture. */
  private boolean isComma(int at) {
    if (chars[at] != ',') {
      return chars[at] == ';';
    }
    return isBeforeSpace(at) || !isEditing(chars[at + 1]) || followsName(at);
  }

  private static boolean isEditing(char c) {
    return Chars.isDigit(c) || "Zz*$+-".indexOf(c) >= 0;
  }

  /** Whether the word before the comma holds a letter that no picture has beside one. */
  private boolean followsName(int comma) {
    for (int at = comma - 1; at >= 0 && Chars.inWord(chars[at]); at--) {
      if (Chars.isLetter(chars[at]) && "ZB".indexOf(Chars.upper(chars[at])) < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isBeforeSpace(int at) {
    return at + 1 == limit || Chars.isSpace(chars[at + 1]) || isDelimiter(at + 1);
  }
}
