package dev.cobtree.output;

import dev.cobtree.ParseResult;
import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.output.terminal.DisplayText;
import dev.cobtree.syntax.lex.CobolToken;
import dev.cobtree.syntax.parse.NodeText;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** What the renderers call nodes and tokens. */
public final class Nodes {
  private Nodes() {}

  /** The name of a node's rule, or of its token's type. */
  public static String name(ParseTree node) {
    return node instanceof TerminalNode leaf
        ? typeName(leaf.getSymbol())
        : CobolParser.ruleNames[((RuleContext) node).getRuleIndex()];
  }

  public static String typeName(Token token) {
    return Objects.requireNonNullElse(
        CobolLexer.VOCABULARY.getSymbolicName(token.getType()), "INVALID");
  }

  public static boolean isAssumed(Token token) {
    return token instanceof CobolToken own && own.isAssumed();
  }

  /** Whether the node has one child, and that is a rule's. Such chains are shown on one line. */
  public static boolean wrapsRule(ParseTree node) {
    return node.getChildCount() == 1 && !(node.getChild(0) instanceof TerminalNode);
  }

  /** The index of the first child from this one on that is no token. */
  public static int endOfTokens(ParseTree node, int from) {
    int end = from;
    while (end < node.getChildCount() && node.getChild(end) instanceof TerminalNode) {
      end++;
    }
    return end;
  }

  /** Neighbouring children that are tokens, each with its {@link #label}. */
  public static String labels(ParseTree node, int from, int to) {
    return NodeText.ofLeaves(node, from, to, Nodes::label);
  }

  /** The tokens of a node, without EOF. */
  public static List<Token> tokens(ParseResult parsed, ParseTree node) {
    Interval range = node.getSourceInterval();
    int end = Math.min(range.b + 1, parsed.tokens().size() - 1);
    return range.a < 0 || range.a >= end ? List.of() : parsed.tokens().subList(range.a, end);
  }

  /** A token's printable text, marked if it is not in the source or the parser passed over it. */
  public static String label(TerminalNode leaf) {
    Token token = leaf.getSymbol();
    String text = DisplayText.printable(token.getText());
    if (isAssumed(token) && token.getType() != CobolLexer.IMPLIED_END) {
      return "<missing " + (text.isEmpty() ? typeName(token) : text) + ">";
    }
    return leaf instanceof ErrorNode ? "<error " + text + ">" : text;
  }
}
