package dev.cobtree.syntax.runtime;

import dev.cobtree.grammar.CobolParser;
import dev.cobtree.source.Limit;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.jspecify.annotations.Nullable;

/** ANTLR's SLL prediction, with a cache of bounded size and errors found where they stand. */
final class Predictor extends ParserATNSimulator {
  /** A large estate needs a few thousand states. Only odd input makes many more. */
  private static final int MAXIMUM_STATES = 30_000;

  /** The grammar bounds the states within so many tokens, so only later ones are counted. */
  private static final int SHALLOW = 4;

  private static volatile Cache shared = new Cache();

  private final TokenArray tokens;
  private final Cache cache;

  /**
   * The steps of deep look-ahead that this file has taken, whether or not ANTLR had them cached.
   */
  private final Set<Long> deepSteps = new HashSet<>();

  private static final class Cache {
    final DFA[] decisions = new DFA[CobolParser._ATN.getNumberOfDecisions()];
    final PredictionContextCache contexts = new PredictionContextCache();
    final AtomicInteger states = new AtomicInteger();

    Cache() {
      for (int i = 0; i < decisions.length; i++) {
        decisions[i] = new DFA(CobolParser._ATN.getDecisionState(i), i);
      }
    }
  }

  private Predictor(Parser parser, TokenArray tokens, Cache cache) {
    super(parser, CobolParser._ATN, cache.decisions, cache.contexts);
    this.tokens = tokens;
    this.cache = cache;
    setPredictionMode(PredictionMode.SLL);
  }

  static Predictor of(Parser parser, TokenArray tokens) {
    if (shared.states.get() > MAXIMUM_STATES) {
      shared = new Cache();
    }
    return new Predictor(parser, tokens, shared);
  }

  /** Follows the cached states without moving the input, and leaves what is new to ANTLR. */
  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext outer) {
    int index = input.index();
    int settled = FirstTokens.alternative(decision, tokens.type(index));
    if (settled == FirstTokens.UNSETTLED) {
      settled = Shortcuts.alternative(decision, tokens, index, parser);
    }
    if (settled != FirstTokens.UNSETTLED) {
      return settled;
    }
    DFA dfa = decisionToDFA[decision];
    DFAState state = startOf(dfa);
    for (int depth = 0; state != null && !state.isAcceptState; depth++) {
      if (depth >= SHALLOW) {
        count(decision, state, index);
      }
      DFAState[] edges = state.edges;
      state = edges == null ? null : edges[tokens.type(index++) + 1];
    }
    return state != null && state.predicates == null
        ? state.prediction
        : super.adaptivePredict(input, decision, outer);
  }

  private @Nullable DFAState startOf(DFA dfa) {
    return dfa.isPrecedenceDfa() ? dfa.getPrecedenceStartState(parser.getPrecedence()) : dfa.s0;
  }

  @Override
  protected @Nullable DFAState getExistingTargetState(DFAState from, int type) {
    if (_input.index() - _startIndex >= SHALLOW) {
      count(_dfa.decision, from, _input.index());
    }
    return super.getExistingTargetState(from, type);
  }

  private void count(int decision, DFAState from, int index) {
    long step = (long) from.stateNumber << 32 | (long) decision << 12 | (tokens.type(index) + 1);
    if (deepSteps.add(step) && deepSteps.size() > Limit.LOOKAHEAD.maximum()) {
      throw Limit.LOOKAHEAD.exceededAt(tokens.location(index));
    }
  }

  @Override
  protected DFAState computeTargetState(DFA dfa, DFAState from, int type) {
    cache.states.incrementAndGet();
    return super.computeTargetState(dfa, from, type);
  }

  /**
   * No alternative fits the input. Taking the first that came furthest lets the parser fail at the
   * faulty token, inside the rule that was meant, where it can say what it expected.
   */
  @Override
  @SuppressWarnings("ReferenceEquality") // Only the start state has this very set.
  protected int getSynValidOrSemInvalidAltThatFinishedDecisionEntryRule(
      ATNConfigSet alive, ParserRuleContext outer) {
    int leaving = super.getSynValidOrSemInvalidAltThatFinishedDecisionEntryRule(alive, outer);
    boolean atFirstToken = alive == Objects.requireNonNull(startOf(_dfa)).configs;
    return atFirstToken ? leaving : alive.getAlts().nextSetBit(0);
  }
}
