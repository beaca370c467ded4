package dev.cobtree.syntax.lex;

import static dev.cobtree.grammar.CobolLexer.DOT;
import static dev.cobtree.grammar.CobolLexer.END_PERFORM;
import static dev.cobtree.grammar.CobolLexer.EXIT;
import static dev.cobtree.grammar.CobolLexer.IN;
import static dev.cobtree.grammar.CobolLexer.LEFT_PARENTHESIS;
import static dev.cobtree.grammar.CobolLexer.OF;
import static dev.cobtree.grammar.CobolLexer.PERFORM;
import static dev.cobtree.grammar.CobolLexer.TEST;
import static dev.cobtree.grammar.CobolLexer.TIMES;
import static dev.cobtree.grammar.CobolLexer.WORD;

import dev.cobtree.dialect.Dialect;
import dev.cobtree.dialect.Feature;
import dev.cobtree.preprocess.text.Division;
import dev.cobtree.preprocess.text.DivisionTracker;

/** Supplies the periods and END-PERFORMs that a dialect lets its programs leave out. */
public final class OmissionFilter {
  private final TokenList in;
  private final TokenList out;
  private final Dialect dialect;
  private final Findings findings;
  private final DivisionTracker division = new DivisionTracker();
  private int openPerforms;

  private OmissionFilter(TokenList in, Dialect dialect, Findings findings) {
    this.findings = findings;
    this.in = in;
    this.dialect = dialect;
    out = new TokenList(in.size() + 16);
  }

  public static TokenList supply(TokenList in, Dialect dialect, Findings findings) {
    boolean any =
        dialect.has(Feature.PERIOD_ENDS_PERFORM) || dialect.has(Feature.OMITTED_PARAGRAPH_PERIOD);
    return any ? new OmissionFilter(in, dialect, findings).run() : in;
  }

  private TokenList run() {
    for (int i = 0; i < in.size(); i++) {
      int type = in.type(i);
      if (type == DOT) {
        closePerforms(i);
      } else if (followsBareParagraphName(i)) {
        out.addAssumed(DOT);
        findings.missingPeriod(out.get(out.size() - 1), in.get(i - 1), false);
      }
      division.follow(in.type(i - 1), type);
      openPerforms += type == END_PERFORM ? -1 : type == PERFORM && isInline(i) ? 1 : 0;
      out.add(in.get(i));
    }
    return out;
  }

  /** A word alone in Area A, between a period and a statement, can be nothing else. */
  private boolean followsBareParagraphName(int i) {
    CobolToken name = in.get(i - 1);
    return division.is(Division.PROCEDURE)
        && name.getType() == WORD
        && in.type(i - 2) == DOT
        && TokenTypes.isVerb(in.type(i))
        && name.hasAreas()
        && name.isInAreaA()
        && in.get(i).is(CobolToken.FIRST_ON_LINE)
        && dialect.has(Feature.OMITTED_PARAGRAPH_PERIOD);
  }

  private void closePerforms(int period) {
    // A period that is itself only assumed shows nothing.
    for (;
        openPerforms > 0 && dialect.has(Feature.PERIOD_ENDS_PERFORM) && !in.get(period).isAssumed();
        openPerforms--) {
      out.addAssumed(END_PERFORM);
    }
    openPerforms = 0;
  }

  private boolean isInline(int perform) {
    if (in.type(perform - 1) == EXIT
        || in.type(perform - 1) == TEST
        || in.type(perform - 1) == OF) {
      return false;
    }
    int first = in.type(perform + 1);
    int after = perform + 2;
    while (in.type(after) == OF || in.type(after) == IN) {
      after += 2;
    }
    if (in.type(after) == LEFT_PARENTHESIS) {
      return true;
    }
    return !TokenTypes.isProcedureName(first) || in.type(after) == TIMES;
  }
}
