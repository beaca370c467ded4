package dev.cobtree.syntax.lex;

import static dev.cobtree.grammar.CobolLexer.COPY;
import static dev.cobtree.grammar.CobolLexer.DIVISION;
import static dev.cobtree.grammar.CobolLexer.DOT;
import static dev.cobtree.grammar.CobolLexer.EXEC;
import static dev.cobtree.grammar.CobolLexer.FD;
import static dev.cobtree.grammar.CobolLexer.FILE;
import static dev.cobtree.grammar.CobolLexer.PROCEDURE;
import static dev.cobtree.grammar.CobolLexer.REPLACE;
import static dev.cobtree.grammar.CobolLexer.SD;
import static dev.cobtree.grammar.CobolLexer.SECTION;
import static dev.cobtree.grammar.CobolLexer.WORD;
import static dev.cobtree.grammar.CobolLexer.WORKING_STORAGE;

import dev.cobtree.dialect.Dialect;
import dev.cobtree.dialect.Feature;
import dev.cobtree.preprocess.text.Division;
import dev.cobtree.preprocess.text.DivisionTracker;

/** Supplies the section and division headers that a dialect lets its programs leave out. */
public final class HeaderFilter {
  private final TokenList in;
  private final TokenList out;
  private final Dialect dialect;
  private final DivisionTracker division = new DivisionTracker();
  private boolean inDataSection;

  private HeaderFilter(TokenList in, Dialect dialect) {
    this.in = in;
    this.dialect = dialect;
    out = new TokenList(in.size() + 16);
  }

  public static TokenList supply(TokenList in, Dialect dialect) {
    boolean any =
        dialect.has(Feature.OMITTED_DATA_HEADER) || dialect.has(Feature.OMITTED_PROCEDURE_HEADER);
    return any ? new HeaderFilter(in, dialect).run() : in;
  }

  private TokenList run() {
    for (int i = 0; i < in.size(); i++) {
      int type = in.type(i);
      if (in.type(i - 1) == DOT
          && !division.is(Division.UNKNOWN)
          && !division.is(Division.PROCEDURE)) {
        supplyHeader(i, type);
      }
      division.follow(in.type(i - 1), type);
      inDataSection = division.is(Division.DATA) && (inDataSection || type == SECTION);
      out.add(in.get(i));
    }
    return out;
  }

  private void supplyHeader(int i, int type) {
    if (!inDataSection
        && dialect.has(Feature.OMITTED_DATA_HEADER)
        && (type == FD || type == SD || beginsEntry(i))) {
      out.addAssumed(type == FD || type == SD ? FILE : WORKING_STORAGE, SECTION, DOT);
      division.assume(Division.DATA);
      inDataSection = true;
    } else if (dialect.has(Feature.OMITTED_PROCEDURE_HEADER) && beginsProcedureText(i)) {
      out.addAssumed(PROCEDURE, DIVISION, DOT);
      division.assume(Division.PROCEDURE);
    }
  }

  private boolean beginsEntry(int i) {
    return in.isLevelNumber(i) && !TokenTypes.isHeaderWord(in.type(i - 2));
  }

  private boolean beginsProcedureText(int i) {
    int type = in.type(i);
    if (type == WORD) {
      return !TokenTypes.isHeaderWord(in.type(i - 2))
          && VendorWords.typeOf(in.get(i)) == WORD
          && in.beginsProcedure(i)
          && (in.type(i + 1) == SECTION || TokenTypes.isVerb(in.type(i + 2)));
    }
    return TokenTypes.isVerb(type) && type != EXEC && type != COPY && type != REPLACE;
  }
}
