package dev.cobtree.embedded.sql;

import dev.cobtree.embedded.block.BlockContent;
import dev.cobtree.embedded.block.ExecWords;
import dev.cobtree.model.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/** Finds the tables that a statement reads and writes. */
final class TableFinder {
  private final ExecWords words;
  private final List<BlockContent.TableUse> tables = new ArrayList<>();

  /** The names of the common table expressions in force, in upper case. */
  private final List<String> commonTables = new ArrayList<>();

  private boolean understood = true;

  private TableFinder(ExecWords words) {
    this.words = words;
  }

  /** Null if the statement does not have the outline of one. */
  static @Nullable List<BlockContent.TableUse> tables(ExecWords words, int start) {
    List<Token> tokens = SqlTokens.of(words, start);
    if (tokens == null || tokens.isEmpty()) {
      return null;
    }
    SqlOutline parser = new SqlOutline(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    TableFinder finder = new TableFinder(words);
    try {
      finder.visit(parser.statement());
    } catch (ParseCancellationException e) {
      return null;
    }
    return finder.understood ? finder.tables : null;
  }

  private void visit(ParserRuleContext node) {
    int outerNames = commonTables.size();
    if (node instanceof SqlOutline.CommonTableContext common) {
      commonTables.add(common.start.getText().toUpperCase(Locale.ROOT));
    } else if (node instanceof SqlOutline.TargetContext) {
      add(node.start, Access.WRITE);
    } else if (node instanceof SqlOutline.SourceContext source && source.NAME() != null) {
      String name = source.start.getText().toUpperCase(Locale.ROOT);
      boolean isFunction = source.term(0) != null && source.term(0).group() != null;
      // These have a table's name, and no expression, in their parentheses.
      understood &= !isFunction || !(name.equals("ONLY") || name.equals("OUTER"));
      if (!isFunction && !commonTables.contains(name)) {
        add(source.start, Access.READ);
      }
    }
    for (int i = 0; i < node.getChildCount(); i++) {
      if (node.getChild(i) instanceof ParserRuleContext child) {
        visit(child);
      }
    }
    if (node instanceof SqlOutline.GroupContext || node instanceof SqlOutline.SourceContext) {
      commonTables.subList(outerNames, commonTables.size()).clear();
    }
  }

  private void add(Token name, Access access) {
    tables.add(new BlockContent.TableUse(name.getText(), access, words.at(name.getStartIndex())));
  }
}
