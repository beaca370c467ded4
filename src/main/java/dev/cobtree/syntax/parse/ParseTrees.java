package dev.cobtree.syntax.parse;

import dev.cobtree.grammar.CobolParser.ProcedureTextContext;
import dev.cobtree.grammar.CobolParser.StatementListContext;
import dev.cobtree.syntax.lex.CobolToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Small questions about nodes. */
public final class ParseTrees {
  private ParseTrees() {}

  public static CobolToken first(ParserRuleContext node) {
    return (CobolToken) node.getStart();
  }

  public static boolean isInStatements(ParserRuleContext node) {
    for (ParserRuleContext outer = node; outer != null; outer = outer.getParent()) {
      if (outer instanceof ProcedureTextContext || outer instanceof StatementListContext) {
        return true;
      }
    }
    return false;
  }

  /** The nearest node of a kind above this one, or null. */
  public static <T extends ParserRuleContext> @Nullable T enclosing(
      ParserRuleContext node, Class<T> kind) {
    ParserRuleContext outer = node.getParent();
    while (outer != null && !kind.isInstance(outer)) {
      outer = outer.getParent();
    }
    return kind.cast(outer);
  }
}
