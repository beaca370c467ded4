package dev.cobtree.syntax.runtime;

import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.source.Limit;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.jspecify.annotations.Nullable;

/** ANTLR's SLL prediction, with a cache of bounded size and errors found where they stand. */
final class Predictor extends ParserATNSimulator {
  /** A large estate needs a few thousand states. Only odd input makes many more. */
  private static final int MAXIMUM_STATES = 30_000;

  /** The grammar bounds the states within so many tokens, so only later ones are counted. */
  private static final int SHALLOW = 4;

  /** The alternatives of an optional part. */
  private static final int TAKE_OPTION = 1;

  private static final int SKIP_OPTION = 2;

  /** The decisions whether subscripts or arguments follow a name. */
  private static final boolean[] BEFORE_LIST = decisionsBeforeLists();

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

  private static boolean[] decisionsBeforeLists() {
    boolean[] found = new boolean[CobolParser._ATN.getNumberOfDecisions()];
    for (DecisionState decision : CobolParser._ATN.decisionToState) {
      found[decision.decision] =
          decision.transition(0).target.transition(0) instanceof RuleTransition call
              && (call.ruleIndex == CobolParser.RULE_subscripts
                  || call.ruleIndex == CobolParser.RULE_arguments);
    }
    return found;
  }

  /** Follows the cached states without moving the input, and leaves what is new to ANTLR. */
  @Override
  public int adaptivePredict(TokenStream input, int decision, ParserRuleContext outer) {
    int index = input.index();
    if (BEFORE_LIST[decision] && tokens.type(index) == CobolLexer.LEFT_PARENTHESIS) {
      return opensReferenceModifier(index) ? SKIP_OPTION : TAKE_OPTION;
    }
    int settled = FirstTokens.alternative(decision, tokens.type(index));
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

  /**
   * Only a colon tells a reference modifier from subscripts or arguments. ANTLR finds that out too,
   * but makes a state for each shape of expression on the way: more than for all other decisions
   * together.
   */
  private boolean opensReferenceModifier(int parenthesis) {
    int depth = 1;
    for (int at = parenthesis + 1; depth > 0; at++) {
      int type = tokens.type(at);
      if (type == CobolLexer.COLON && depth == 1) {
        return true;
      }
      if (type == CobolLexer.DOT || type == Token.EOF || GrammarFacts.isVerb(type)) {
        break;
      }
      depth +=
          type == CobolLexer.LEFT_PARENTHESIS ? 1 : type == CobolLexer.RIGHT_PARENTHESIS ? -1 : 0;
    }
    return false;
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
