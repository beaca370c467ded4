package dev.cobtree.syntax.parse;

import dev.cobtree.syntax.lex.CobolToken;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Prints a node on one line, with one space wherever its tokens stand apart in the source. */
public final class NodeText {
  private NodeText() {}

  /** The tokens of a node that were written. The list is that of the whole text. */
  public static String of(ParseTree node, List<? extends Token> tokens) {
    Interval range = node.getSourceInterval();
    int end = Math.min(range.b + 1, tokens.size() - 1);
    return range.a < end ? of(tokens.subList(Math.max(0, range.a), end)) : "";
  }

  /** Those of some neighbouring tokens that were written. */
  public static String of(List<? extends Token> tokens) {
    StringBuilder text = new StringBuilder();
    Token last = null;
    for (Token token : tokens) {
      if (!isAssumed(token)) {
        append(text, last, token, token.getText());
        last = token;
      }
    }
    return text.toString();
  }

  /** Neighbouring children that are tokens, each as the caller labels it. */
  public static String ofLeaves(
      ParseTree node, int from, int to, Function<TerminalNode, String> label) {
    StringBuilder text = new StringBuilder();
    Token last = null;
    for (int i = from; i < to; i++) {
      TerminalNode leaf = (TerminalNode) node.getChild(i);
      append(text, last, leaf.getSymbol(), label.apply(leaf));
      last = leaf.getSymbol();
    }
    return text.toString();
  }

  private static void append(StringBuilder text, @Nullable Token last, Token token, String label) {
    boolean apart =
        last != null && (token.getStartIndex() != last.getStopIndex() + 1 || isAssumed(token));
    text.append(apart ? " " : "").append(label);
  }

  private static boolean isAssumed(Token token) {
    return token instanceof CobolToken own && own.isAssumed();
  }
}
