package dev.cobtree.syntax.runtime;

import dev.cobtree.grammar.CobolParser;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Parses a tree pattern, with the alternatives by which ANTLR lets one token stand for a rule. */
public final class PatternSyntax {
  public static final int FITS = -1;

  private final ATN atn = new CobolParser(null).getATNWithBypassAlts();

  /** The type of the token that stands for a whole node of a rule. */
  public int tokenType(int rule) {
    return atn.ruleToTokenType[rule];
  }

  /** The index of the first token that the rule has no place for, or {@link #FITS}. */
  public int misfit(int rule, List<Token> tokens) {
    CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(tokens));
    ParserInterpreter parser =
        new ParserInterpreter(
            "CobolParser.g4", CobolParser.VOCABULARY, List.of(CobolParser.ruleNames), atn, stream);
    parser.removeErrorListeners();
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.setErrorHandler(new BailErrorStrategy());
    try {
      parser.parse(rule);
      return stream.LA(1) == Token.EOF ? FITS : stream.index();
    } catch (ParseCancellationException e) {
      return e.getCause() instanceof RecognitionException cause
          ? cause.getOffendingToken().getTokenIndex()
          : stream.index();
    }
  }
}
