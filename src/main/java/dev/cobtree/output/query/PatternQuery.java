package dev.cobtree.output.query;

import dev.cobtree.ParseResult;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.output.Nodes;
import dev.cobtree.syntax.runtime.OptionalWords;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes that are like a piece of COBOL with holes. ANTLR's tree patterns check its
 * syntax, but cannot match it: they have no optional words, and no hole for "any more".
 */
public final class PatternQuery implements NodeSearch {
  private final List<PatternPart> parts;
  private final int root;
  private final OptionalWords optionalWords = new OptionalWords();

  public PatternQuery(String text) {
    PatternReader reader = new PatternReader(text);
    parts = reader.parts();
    root = reader.root();
  }

  @Override
  public List<Match> matches(ParseResult parsed) {
    @Nullable TerminalNode[] leaves = new TerminalNode[parsed.tokens().size()];
    List<ParserRuleContext> candidates = new ArrayList<>();
    collect(parsed.tree(), leaves, candidates);
    List<Match> matches = new ArrayList<>();
    for (ParserRuleContext node : candidates) {
      List<Hole> holes = new PatternAttempt(parts, optionalWords, parsed, leaves, node).holes();
      if (holes != null) {
        boolean isWrapper =
            root == CobolParser.RULE_statement || root == CobolParser.RULE_dataClause;
        matches.add(new Match(isWrapper && Nodes.wrapsRule(node) ? node.getChild(0) : node, holes));
      }
    }
    return matches;
  }

  private void collect(
      ParseTree node, @Nullable TerminalNode[] leaves, List<ParserRuleContext> candidates) {
    if (node instanceof TerminalNode leaf && leaf.getSymbol().getTokenIndex() >= 0) {
      leaves[leaf.getSymbol().getTokenIndex()] = leaf;
    } else if (node instanceof ParserRuleContext rule && rule.getRuleIndex() == root) {
      candidates.add(rule);
    }
    for (int i = 0; i < node.getChildCount(); i++) {
      collect(node.getChild(i), leaves, candidates);
    }
  }
}
