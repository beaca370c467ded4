package dev.cobtree.detect;

import dev.cobtree.dialect.Dialect;
import dev.cobtree.dialect.Feature;
import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.syntax.ParseAttempt;
import dev.cobtree.syntax.lex.Findings;
import dev.cobtree.syntax.lex.TokenList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Ranks the dialects by how well a text fits them. */
final class DialectDetector {
  /** A sign of one vendor outweighs a few things that its compiler, as we know it, lacks. */
  private static final int CLUE_WEIGHT = 4;

  /** Computer and device names stand in the first divisions. */
  private static final int CLUE_TOKENS = 600;

  private final Set<String> signs = new HashSet<>();
  private final Map<String, Integer> clues = new HashMap<>();

  DialectDetector(ParseAttempt reading) {
    for (Feature feature : reading.source().findings().keySet()) {
      signs.add(feature.key());
    }
    String file = reading.source().program().name().toUpperCase(Locale.ROOT);
    signs.add(file.substring(Math.max(0, file.lastIndexOf('.'))));
    TokenList tokens = reading.tokens();
    List<String> words = new ArrayList<>();
    for (int i = 0; i < Math.min(tokens.size(), CLUE_TOKENS); i++) {
      if (tokens.type(i) == CobolLexer.WORD && namesSystem(tokens, i)) {
        words.add(tokens.get(i).upperText());
      }
    }
    for (Dialect dialect : Dialect.all()) {
      int count = 0;
      for (String clue : dialect.clues()) {
        count += signs.contains(clue) || matchesAny(clue, words) ? 1 : 0;
      }
      clues.put(dialect.name(), count);
    }
  }

  private static boolean namesSystem(TokenList tokens, int i) {
    int before = tokens.type(i - 1);
    int twoBefore = tokens.type(i - 2);
    return switch (before) {
      case CobolLexer.DOT ->
          twoBefore == CobolLexer.SOURCE_COMPUTER
              || twoBefore == CobolLexer.OBJECT_COMPUTER
              || twoBefore == CobolLexer.SPECIAL_NAMES;
      case CobolLexer.ASSIGN, CobolLexer.EXTERNAL, CobolLexer.FROM -> true;
      default -> twoBefore == CobolLexer.ASSIGN;
    };
  }

  private static boolean matchesAny(String clue, List<String> words) {
    for (String word : words) {
      if (clue.endsWith("*")
          ? word.regionMatches(0, clue, 0, clue.length() - 1)
          : word.equals(clue)) {
        return true;
      }
    }
    return false;
  }

  /** The dialects that fit best, the likeliest first. */
  List<Dialect> best(Findings findings) {
    List<Dialect> best = new ArrayList<>();
    int bestScore = Integer.MIN_VALUE;
    for (Dialect dialect : Dialect.all()) {
      int score = CLUE_WEIGHT * clues.getOrDefault(dialect.name(), 0) - findings.misfits(dialect);
      if (score > bestScore) {
        best.clear();
        bestScore = score;
      }
      if (score == bestScore) {
        best.add(dialect);
      }
    }
    return best;
  }
}
