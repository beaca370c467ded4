package dev.cobtree.syntax.lex;

import static dev.cobtree.grammar.CobolLexer.*;

import dev.cobtree.dialect.Intrinsic;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.preprocess.text.Division;
import dev.cobtree.preprocess.text.DivisionTracker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Gives the names that SYMBOLIC CHARACTERS and REPOSITORY declare their own token types. */
public final class DeclaredWordFilter {
  private final TokenList tokens;
  private final Set<String> symbolic = new HashSet<>();
  private final Set<String> functions = new HashSet<>();

  private DeclaredWordFilter(TokenList tokens) {
    this.tokens = tokens;
  }

  public static void settle(TokenList tokens) {
    if (tokens.had(SYMBOLIC) || tokens.had(REPOSITORY)) {
      new DeclaredWordFilter(tokens).run();
    }
  }

  private void run() {
    DivisionTracker division = new DivisionTracker();
    int openUnits = 0;
    for (int i = 0; i < tokens.size(); i++) {
      int type = tokens.type(i);
      division.follow(tokens.type(i - 1), type);
      openUnits += tokens.beginsUnit(i) ? 1 : tokens.endsUnit(i) && openUnits > 0 ? -1 : 0;
      // A nested program has the configuration of the outermost one.
      if ((type == CONFIGURATION && tokens.type(i + 1) == SECTION)
          || (type == PROGRAM_ID && openUnits == 1)) {
        symbolic.clear();
        functions.clear();
      } else if (type == SYMBOLIC
          && !division.is(Division.DATA)
          && tokens.type(i + 1) != CONSTANT
          && tokens.type(i + 1) != DESTINATION) {
        i = readSymbolicCharacters(i + 1) - 1;
      } else if (type == REPOSITORY) {
        i = readRepository(i + 2) - 1;
      } else if (!(symbolic.isEmpty() && functions.isEmpty())
          && (division.is(Division.DATA) || division.is(Division.PROCEDURE))) {
        settleWord(i, division.is(Division.PROCEDURE));
      }
    }
  }

  private int readSymbolicCharacters(int start) {
    List<String> names = new ArrayList<>();
    for (int i = start; ; i++) {
      int type = tokens.type(i);
      if (type == WORD) {
        names.add(tokens.get(i).upperText());
      } else if (TokenTypes.isInteger(type)) {
        symbolic.addAll(names);
        names.clear();
      } else if (type != IS
          && type != ARE
          && type != CHARACTER
          && type != CHARACTERS
          && type != FOR
          && type != ALPHANUMERIC
          && type != NATIONAL) {
        return i;
      }
    }
  }

  private int readRepository(int start) {
    int i = start;
    boolean inFunctions = false;
    for (; tokens.type(i) != DOT && tokens.type(i) != Token.EOF && !tokens.beginsHeader(i); i++) {
      int type = tokens.type(i);
      if (type == FUNCTION
          || type == PROGRAM
          || type == CLASS
          || type == INTERFACE
          || type == PROPERTY) {
        inFunctions = type == FUNCTION;
      } else if (type == ALL) {
        functions.addAll(Intrinsic.unprefixedNames());
      } else if (inFunctions && TokenTypes.first(CobolParser.RULE_functionName).contains(type)) {
        functions.add(tokens.get(i).upperText());
      }
    }
    return i;
  }

  private void settleWord(int i, boolean inProcedure) {
    int type = tokens.type(i);
    int before = tokens.type(i - 1);
    boolean keyword =
        type == RANDOM
            || type == REVERSE
            || type == SUM
            || type == SIGN
            || type == SPECIAL_REGISTER;
    if (type != WORD && !(keyword && inProcedure)) {
      return;
    }
    String word = tokens.get(i).upperText();
    if (!inProcedure && tokens.isLevelNumber(i - 1)) {
      symbolic.remove(word);
      functions.remove(word);
    } else if (symbolic.contains(word)) {
      tokens.get(i).setType(SYMBOLIC_NAME);
    } else if (inProcedure && functions.contains(word)) {
      boolean otherName =
          before == FUNCTION
              || before == DOT
              || before == PERFORM
              || before == THRU
              || before == PROGRAM
              || before == GO
              || tokens.type(i - 2) == GO;
      if (!otherName) {
        tokens.get(i).setType(REPOSITORY_FUNCTION);
      }
    }
  }
}
