package dev.cobtree.output.rewrite;

import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.grammar.CobolParser.DeclarativesContext;
import dev.cobtree.grammar.CobolParser.LevelNumberContext;
import dev.cobtree.output.Nodes;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Finds the tokens that must begin a line in Area A: those of headers and of records. */
final class AreaA {
  private static final Pattern HEADED =
      Pattern.compile(
          "\\w+(Division|Section|Paragraph)|section|paragraph|declaratives|endMarker"
              + "|(file|report|communication)Description");

  private static final BitSet HEADED_RULES = new BitSet();

  static {
    for (int rule = 0; rule < CobolParser.ruleNames.length; rule++) {
      HEADED_RULES.set(rule, HEADED.matcher(CobolParser.ruleNames[rule]).matches());
    }
  }

  private final BitSet offsets = new BitSet();

  private AreaA() {}

  /** Their offsets in the continuous text. */
  static BitSet in(ParseTree root) {
    AreaA area = new AreaA();
    area.visit(root);
    return area.offsets;
  }

  private void visit(ParseTree node) {
    for (int i = 0; i < node.getChildCount(); i++) {
      if (node.getChild(i) instanceof TerminalNode leaf) {
        if (node instanceof DeclarativesContext && leaf.getSymbol().getType() == CobolLexer.END) {
          add(leaf.getSymbol());
        }
      } else if (node.getChild(i) instanceof ParserRuleContext child) {
        boolean isRecord = child instanceof LevelNumberContext && child.getText().matches("0?1|77");
        if (isRecord || HEADED_RULES.get(child.getRuleIndex())) {
          add(child.getStart());
        }
        visit(child);
      }
    }
  }

  private void add(Token token) {
    if (token.getType() != Token.EOF && !Nodes.isAssumed(token)) {
      offsets.set(token.getStartIndex());
    }
  }
}
