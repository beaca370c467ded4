package dev.cobtree.syntax.lex;

import dev.cobtree.grammar.CobolLexer;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The candidate that is one slip away, or two in a long word; null if there is none. */
  public static @Nullable String closest(String word, List<String> candidates) {
    String best = null;
    int bestDistance = word.length() > 7 ? 3 : 2;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < bestDistance
          && candidate.length() + word.length() > 5) {
        int distance = distance(word, candidate);
        if (distance > 0 && distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  /** The keyword among these types that the word was meant to be, or 0. */
  public static int closestKeyword(CobolToken word, IntervalSet types) {
    List<String> spellings = new ArrayList<>();
    int[] all = types.toArray();
    for (int type : all) {
      spellings.add(
          TokenTypes.isKeyword(type) || type == CobolLexer.PICTURE
              ? TokenTypes.spelling(type)
              : "");
    }
    String closest = closest(word.upperText(), spellings);
    return closest == null ? 0 : all[spellings.indexOf(closest)];
  }

  /** Counts letters dropped, added, changed or swapped with their neighbour. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
