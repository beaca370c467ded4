package dev.cobtree.embedded.block;

/**
 * A word of an EXEC block.
 *
 * @param text as written, a host variable without its colon
 * @param upper for a plain word or a symbol, its text in upper case; otherwise empty
 * @param start its offset in the continuous text
 */
public record ExecWord(Kind kind, String text, String upper, int start) {
  /** Stands beyond either end of a block. */
  public static final ExecWord NONE = new ExecWord(Kind.SYMBOL, "", "", 0);

  /** The kinds of word. */
  public enum Kind {
    WORD,
    HOST_VARIABLE,
    QUOTED,
    SYMBOL
  }

  public boolean is(String spelling) {
    return upper.equals(spelling);
  }

  public boolean isWord() {
    return kind == Kind.WORD;
  }

  public boolean isHostVariable() {
    return kind == Kind.HOST_VARIABLE;
  }

  public int end() {
    return start + text.length();
  }

  /** A part of it, from one of its characters to another. */
  public ExecWord part(int from, int to) {
    return new ExecWord(kind, text.substring(from, to), "", start + from);
  }
}
