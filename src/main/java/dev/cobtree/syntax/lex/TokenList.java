package dev.cobtree.syntax.lex;

import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.model.Location;
import dev.cobtree.syntax.runtime.TokenArray;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** The tokens of one text, ending with EOF. Reading past either end gives a boundary token. */
public final class TokenList implements TokenArray {
  private CobolToken[] tokens;
  private int size;
  private boolean hasGap;

  TokenList(int capacity) {
    tokens = new CobolToken[capacity + 4];
  }

  void add(CobolToken token) {
    if (size == tokens.length) {
      tokens = Arrays.copyOf(tokens, size + size / 2);
    }
    hasGap |= token.followsGap() || token.getType() == CobolLexer.COPY;
    token.setIndex(size);
    tokens[size++] = token;
  }

  @Override
  public int size() {
    return size;
  }

  public CobolToken get(int index) {
    return tokens[Math.max(0, Math.min(index, size - 1))];
  }

  /** Before the first token stands a period, as it does before any entry or sentence. */
  @Override
  public int type(int index) {
    return index < 0 ? CobolLexer.DOT : index < size ? tokens[index].getType() : Token.EOF;
  }

  /** Whether a division, section, fixed paragraph, file entry or end marker begins here. */
  public boolean beginsHeader(int index) {
    int type = type(index);
    int next = type(index + 1);
    if (next == CobolLexer.DIVISION || next == CobolLexer.SECTION) {
      return type != CobolLexer.EXIT && type != CobolLexer.DOT;
    }
    return (TokenTypes.isHeaderWord(type) && type(index - 1) != CobolLexer.IS)
        || isEndMarker(index)
        || (type == CobolLexer.END && next == CobolLexer.DECLARATIVES);
  }

  boolean isEndMarker(int index) {
    if (type(index) != CobolLexer.END) {
      return false;
    }
    return switch (type(index + 1)) {
      case CobolLexer.PROGRAM,
          CobolLexer.FUNCTION,
          CobolLexer.CLASS,
          CobolLexer.INTERFACE,
          CobolLexer.METHOD,
          CobolLexer.FACTORY,
          CobolLexer.OBJECT ->
          true;
      default -> false;
    };
  }

  /** Whether a name and its period, or a section header, stand here. */
  public boolean beginsProcedure(int index) {
    int next = type(index + 1);
    return TokenTypes.isProcedureName(type(index))
        && (next == CobolLexer.DOT || next == CobolLexer.SECTION);
  }

  /** Whether a number stands here, where an entry may begin. */
  public boolean isLevelNumber(int index) {
    int before = type(index - 1);
    return TokenTypes.isInteger(type(index))
        && (before == CobolLexer.DOT || before == CobolLexer.END_EXEC);
  }

  /** Whether the text of some copybook is missing, or was not expanded. */
  public boolean hasGap() {
    return hasGap;
  }

  public boolean hasTypesOf(TokenList other) {
    for (int i = 0; i < size; i++) {
      if (type(i) != other.type(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public CobolToken[] array() {
    return tokens;
  }

  @Override
  public Location location(int index) {
    return get(index).location();
  }

  public List<CobolToken> asList() {
    return Collections.unmodifiableList(Arrays.asList(tokens).subList(0, size));
  }
}
