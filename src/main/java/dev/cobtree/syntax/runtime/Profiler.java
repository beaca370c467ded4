package dev.cobtree.syntax.runtime;

import dev.cobtree.grammar.CobolParser;
import java.time.Duration;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.DecisionInfo;
import org.antlr.v4.runtime.atn.ProfilingATNSimulator;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/** Parses tokens again as ANTLR Lab does: interpreted, in full LL mode, counting each decision. */
public final class Profiler {
  private final ParserInterpreter parser =
      new ParserInterpreter(
          "CobolParser.g4",
          CobolParser.VOCABULARY,
          List.of(CobolParser.ruleNames),
          CobolParser._ATN,
          null);
  private final Duration allowed;

  /**
   * Makes a profiler.
   *
   * @param allowed for each text, since full LL can take very long on deep nesting
   */
  public Profiler(Duration allowed) {
    this.allowed = allowed;
    parser.setBuildParseTree(false);
    parser.removeErrorListeners();
  }

  /**
   * The figures of every decision.
   *
   * @param stoppedAt the token at which the time ran out, or null
   */
  public record Profile(List<DecisionInfo> decisions, @Nullable Token stoppedAt) {}

  public Profile profile(List<Token> tokens, String rule) {
    parser.setTokenStream(new CommonTokenStream(new ListTokenSource(tokens)));
    Bounded simulator = new Bounded(parser, System.nanoTime() + allowed.toNanos());
    parser.setInterpreter(simulator);
    try {
      parser.parse(parser.getRuleIndex(rule));
      return new Profile(List.of(simulator.getDecisionInfo()), null);
    } catch (ParseCancellationException e) {
      return new Profile(List.of(simulator.getDecisionInfo()), parser.getCurrentToken());
    }
  }

  private static final class Bounded extends ProfilingATNSimulator {
    private final long deadline;

    Bounded(Parser parser, long deadline) {
      super(parser);
      this.deadline = deadline;
    }

    @Override
    protected ATNConfigSet computeReachSet(ATNConfigSet from, int type, boolean fullContext) {
      if (System.nanoTime() - deadline > 0) {
        throw new ParseCancellationException();
      }
      return super.computeReachSet(from, type, fullContext);
    }
  }
}
