package dev.cobtree.syntax.lex;

import static dev.cobtree.grammar.CobolLexer.BACKGROUND_INTENSITY;
import static dev.cobtree.grammar.CobolLexer.B_XOR;
import static dev.cobtree.grammar.CobolLexer.CELLS;
import static dev.cobtree.grammar.CobolLexer.COLOR;
import static dev.cobtree.grammar.CobolLexer.COLOR_NAME;
import static dev.cobtree.grammar.CobolLexer.CONTROL_STYLE;
import static dev.cobtree.grammar.CobolLexer.ELSE;
import static dev.cobtree.grammar.CobolLexer.GREATER;
import static dev.cobtree.grammar.CobolLexer.LOCK_VERB;
import static dev.cobtree.grammar.CobolLexer.PIXELS;
import static dev.cobtree.grammar.CobolLexer.PREVIOUS;
import static dev.cobtree.grammar.CobolLexer.THREAD;
import static dev.cobtree.grammar.CobolLexer.WINDOW;
import static dev.cobtree.grammar.CobolLexer.WORD;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The spellings of the keywords that the lexer leaves names. */
final class VendorWords {
  private static final Map<String, Integer> TYPES = new HashMap<>();

  /** By length and by first and last letter, to pass over most names without making a string. */
  private static final BitSet SHAPES = new BitSet();

  static {
    for (int type = CONTROL_STYLE + 1; type < LOCK_VERB; type++) {
      add(TokenTypes.spelling(type), type);
    }
    TYPES.remove("BACKGROUND-INTENSITY");
    TYPES.remove("COLOR-NAME");
    for (String color :
        List.of("BLACK", "BLUE", "BROWN", "CYAN", "GREEN", "MAGENTA", "RED", "WHITE")) {
      add(color, COLOR_NAME);
    }
    add("BACKGROUND-HIGH", BACKGROUND_INTENSITY);
    add("BACKGROUND-LOW", BACKGROUND_INTENSITY);
    add("BACKGROUND-STANDARD", BACKGROUND_INTENSITY);
    add("B-EXOR", B_XOR);
    add("BACKWARD", PREVIOUS);
    add("CELL", CELLS);
    add("COLOUR", COLOR);
    add("EXCEEDS", GREATER);
    add("OTHERWISE", ELSE);
    add("PIXEL", PIXELS);
    add("SUBWINDOW", WINDOW);
    add("THREADS", THREAD);
  }

  private VendorWords() {}

  private static void add(String word, int type) {
    TYPES.put(word, type);
    SHAPES.set(shape(word.length(), word.charAt(0), word.charAt(word.length() - 1)));
  }

  private static int shape(int length, char first, char last) {
    return (length & 31) << 10 | (first & 31) << 5 | (last & 31);
  }

  /** The keyword that a name is spelt like, or WORD. */
  static int typeOf(CobolToken token) {
    boolean mayBe =
        token.getType() == WORD
            && SHAPES.get(shape(token.length(), token.charAt(0), token.charAt(token.length() - 1)));
    return mayBe ? TYPES.getOrDefault(token.upperText(), WORD) : WORD;
  }
}
