package dev.cobtree.syntax.lex;

import static dev.cobtree.grammar.CobolLexer.DECIMAL;
import static dev.cobtree.grammar.CobolLexer.DECIMAL_POINT;
import static dev.cobtree.grammar.CobolLexer.IS;
import static dev.cobtree.grammar.CobolLexer.LEVEL_88;
import static dev.cobtree.grammar.CobolLexer.PICTURE_STRING;
import static dev.cobtree.grammar.CobolLexer.SIGNED_INTEGER;
import static dev.cobtree.grammar.CobolLexer.VALUE;

import org.jspecify.annotations.Nullable;

/** Finds what shows that a copybook was written for DECIMAL-POINT IS COMMA. */
public final class DecimalCommaSigns {
  private DecimalCommaSigns() {}

  /** The first token that makes sense only with a decimal comma, or null. */
  public static @Nullable CobolToken first(TokenList tokens) {
    CobolToken sign = null;
    boolean inCondition = false;
    for (int i = 0; i < tokens.size(); i++) {
      CobolToken token = tokens.get(i);
      int type = token.getType();
      inCondition = tokens.isLevelNumber(i) ? type == LEVEL_88 : inCondition;
      if (type == DECIMAL || type == DECIMAL_POINT) {
        return null;
      }
      boolean shows =
          type == PICTURE_STRING
              ? hasCommaAsPoint(token.getText())
              : !inCondition && isValueWithComma(tokens, i);
      sign = sign == null && shows ? token : sign;
    }
    return sign;
  }

  private static boolean hasCommaAsPoint(String picture) {
    int period = picture.indexOf('.');
    return period >= 0 && (picture.lastIndexOf(',') > period || picture.lastIndexOf('.') > period);
  }

  private static boolean isValueWithComma(TokenList tokens, int i) {
    int before = tokens.type(i - 1) == IS ? tokens.type(i - 2) : tokens.type(i - 1);
    CobolToken fraction = tokens.get(i + 1);
    return before == VALUE
        && (TokenTypes.isInteger(tokens.type(i)) || tokens.type(i) == SIGNED_INTEGER)
        && TokenTypes.isInteger(fraction.getType())
        && fraction.charBefore() == ','
        && fraction.getStartIndex() == tokens.get(i).getStopIndex() + 2;
  }
}
