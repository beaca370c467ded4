package dev.cobtree.syntax.runtime;

import dev.cobtree.grammar.CobolLexer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNSimulator;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.jspecify.annotations.Nullable;

/** Matches one token at a time with the generated lexer, and makes no token objects. */
public final class Scanner {
  private final CharStream input;
  private final char[] chars;
  private final CobolLexer lexer;
  private final DFA[] automata;

  /** Scans an input whose characters are those of the array. */
  public Scanner(CharStream input, char[] chars) {
    this.chars = chars;
    this.input = input;
    lexer = new CobolLexer(input);
    automata = lexer.getInterpreter().decisionToDFA;
  }

  public int mode() {
    return lexer._mode;
  }

  /** Goes on in a mode, which leads back to the default mode. */
  public void enter(int mode) {
    lexer._modeStack.clear();
    lexer._mode = Lexer.DEFAULT_MODE;
    if (mode != Lexer.DEFAULT_MODE) {
      lexer.pushMode(mode);
    }
  }

  /** The type of the token that starts here, or {@link Lexer#SKIP}. */
  public int scan(int start) {
    lexer._type = Token.INVALID_TYPE;
    DFAState accepted = followCachedStates(start);
    int matched;
    if (accepted == null) {
      input.seek(start);
      matched = lexer.getInterpreter().match(input, lexer._mode);
    } else {
      matched = accepted.prediction;
      if (accepted.lexerActionExecutor != null) {
        accepted.lexerActionExecutor.execute(lexer, input, start);
      }
    }
    return lexer._type == Token.INVALID_TYPE ? matched : lexer._type;
  }

  /**
   * Walks ANTLR's automaton over the array itself, with none of its counting of lines and columns.
   * Null if the token takes an edge that ANTLR has not yet made.
   */
  @SuppressWarnings("ReferenceEquality") // ERROR is a marker, with no value to compare.
  private @Nullable DFAState followCachedStates(int start) {

    int size = input.size();
    DFAState state = automata[lexer._mode].s0;
    DFAState accepted = null;
    int end = start;
    for (int at = start; state != null && at < size; ) {
      DFAState[] edges = state.edges;
      char c = chars[at++];
      state = edges == null || c >= edges.length ? null : edges[c];
      if (state == ATNSimulator.ERROR) {
        input.seek(end);
        return accepted;
      }
      if (state != null && state.isAcceptState) {
        accepted = state;
        end = at;
      }
    }
    return null;
  }

  /** The offset after the token that was scanned last. */
  public int end() {
    return input.index();
  }
}
