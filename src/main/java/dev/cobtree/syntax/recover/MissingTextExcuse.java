package dev.cobtree.syntax.recover;

import static dev.cobtree.grammar.CobolLexer.DOT;
import static dev.cobtree.grammar.CobolLexer.ELSE;
import static dev.cobtree.grammar.CobolLexer.NOT;
import static dev.cobtree.grammar.CobolLexer.WHEN;

import dev.cobtree.grammar.CobolParser;
import dev.cobtree.syntax.lex.CobolToken;
import dev.cobtree.syntax.lex.TokenList;
import dev.cobtree.syntax.lex.TokenTypes;
import dev.cobtree.syntax.parse.ParseTrees;
import org.antlr.v4.runtime.ParserRuleContext;

/** Whether some text in place of a missing copybook could make a syntax error go away. */
final class MissingTextExcuse {
  private MissingTextExcuse() {}

  /** For an error at this token, in this node. */
  static boolean covers(TokenList tokens, int index, ParserRuleContext node) {
    if (!tokens.hasGap()) {
      return false;
    }
    CobolToken token = tokens.get(index);
    int type = token.getType();
    // The copybook may open a statement that this ends, or end a PERFORM that began before it.
    boolean closes =
        TokenTypes.isScopeTerminator(type) || type == ELSE || type == WHEN || type == NOT;
    boolean unended =
        node.getRuleIndex() == CobolParser.RULE_performStatement && node.getChildCount() > 1;
    int first = unended ? node.getStart().getTokenIndex() + 1 : 0;
    for (int at = token.isAssumed() ? index + 1 : index; at >= first; at--) {
      // A statement or entry that begins after the copybook owes it nothing.
      boolean begins =
          at < index
              && (TokenTypes.isVerb(tokens.type(at))
                  || (tokens.isLevelNumber(at) && !ParseTrees.isInStatements(node)));
      if (begins && !unended && !(closes && ParseTrees.isInStatements(node))) {
        return false;
      }
      if (tokens.get(at).followsGap()) {
        return true;
      }
      if (at <= index && tokens.type(at - 1) == DOT) {
        return false;
      }
    }
    return false;
  }
}
