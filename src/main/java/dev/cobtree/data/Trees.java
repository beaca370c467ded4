package dev.cobtree.data;

import dev.cobtree.syntax.lex.CobolToken;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Reads parse trees, which syntax errors may have left incomplete. */
final class Trees {
  private static final int RECURSION_DEPTH = 16;

  private Trees() {}

  static List<ParseTree> children(ParserRuleContext node) {
    return node.children == null ? List.of() : node.children;
  }

  /** Whether a syntax error fell inside the node. If none did, it has all that its rule needs. */
  static boolean isDamaged(ParserRuleContext node) {
    List<ParserRuleContext> deeper = new ArrayList<>(0);
    boolean damaged = isDamaged(node, RECURSION_DEPTH, deeper);
    while (!damaged && !deeper.isEmpty()) {
      damaged = isDamaged(deeper.remove(deeper.size() - 1), RECURSION_DEPTH, deeper);
    }
    return damaged;
  }

  private static boolean isDamaged(
      ParserRuleContext node, int depth, List<ParserRuleContext> deeper) {
    List<ParseTree> children = node.children;
    if (node.exception != null || children == null) {
      return true;
    }
    for (int i = 0; i < children.size(); i++) {
      ParseTree child = children.get(i);
      if (child instanceof ParserRuleContext rule) {
        if (depth == 0) {
          deeper.add(rule);
        } else if (isDamaged(rule, depth - 1, deeper)) {
          return true;
        }
      } else if (child instanceof ErrorNode) {
        return true;
      }
    }
    return false;
  }

  /** The first child of a rule that starts with another rule. */
  static ParserRuleContext first(ParserRuleContext node) {
    return (ParserRuleContext) node.children.get(0);
  }

  /** Whether a token of the type is among the node's own children. */
  static boolean has(ParserRuleContext node, int type) {
    for (ParseTree child : children(node)) {
      if (child instanceof TerminalNode terminal && terminal.getSymbol().getType() == type) {
        return true;
      }
    }
    return false;
  }

  /** The node as written, with one space wherever its tokens stand apart. */
  static String source(ParserRuleContext node, List<CobolToken> tokens) {
    StringBuilder source = new StringBuilder();
    int first = node.start.getTokenIndex();
    for (int i = first; i <= node.stop.getTokenIndex(); i++) {
      CobolToken token = tokens.get(i);
      if (i > first && token.getStartIndex() > tokens.get(i - 1).getStopIndex() + 1) {
        source.append(' ');
      }
      source.append(token.getText());
    }
    return source.toString();
  }

  /** The value of an unsigned integer token, or {@link Long#MAX_VALUE} if it is that or more. */
  static long integer(Token token) {
    CobolToken digits = (CobolToken) token;
    long value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = Sizes.sum(Sizes.product(value, 10), digits.charAt(i) - '0');
    }
    return value;
  }
}
