package dev.cobtree.symbols;

import static dev.cobtree.grammar.CobolParser.RULE_accessModeClause;
import static dev.cobtree.grammar.CobolParser.RULE_organizationClause;

import dev.cobtree.analysis.Subtrees;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.grammar.CobolParser.FileDescriptionEntryContext;
import dev.cobtree.grammar.CobolParser.SelectEntryContext;
import dev.cobtree.model.SymbolKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** A file, with its SELECT and its FD or SD. It is declared at the FD, if there is one. */
public final class FileEntry extends Declaration {
  private final @Nullable SelectEntryContext select;
  private final List<ParserRuleContext> clauses = new ArrayList<>();

  FileEntry(
      SymbolTable scope, ParserRuleContext node, Token name, @Nullable SelectEntryContext select) {
    super(SymbolKind.FILE, scope, node, name);
    this.select = select;
    if (select != null) {
      addClauses(select);
    }
    if (node != select) {
      addClauses(node);
    }
  }

  private void addClauses(ParserRuleContext entry) {
    for (ParseTree wrapper : Subtrees.children(entry)) {
      if (wrapper.getChild(0) instanceof ParserRuleContext clause) {
        clauses.add(clause);
      }
    }
  }

  public @Nullable SelectEntryContext select() {
    return select;
  }

  public @Nullable FileDescriptionEntryContext description() {
    return node() instanceof FileDescriptionEntryContext description ? description : null;
  }

  /** The first clause of a rule in the SELECT or the FD; null if there is none. */
  public @Nullable ParserRuleContext clause(int rule) {
    for (ParserRuleContext clause : clauses) {
      if (clause.getRuleIndex() == rule) {
        return clause;
      }
    }
    return null;
  }

  /** The clauses of the SELECT, then those of the FD. */
  public List<ParserRuleContext> clauses() {
    return Collections.unmodifiableList(clauses);
  }

  /** The token type of SEQUENTIAL, RELATIVE, INDEXED or the like; 0 if it is not stated. */
  public int organization() {
    ParserRuleContext clause = clause(RULE_organizationClause);
    return clause == null || clause.stop == null ? 0 : clause.stop.getType();
  }

  /** The token type of SEQUENTIAL, RANDOM or DYNAMIC. */
  public int accessMode() {
    ParserRuleContext clause = clause(RULE_accessModeClause);
    return clause == null || clause.stop == null ? CobolParser.SEQUENTIAL : clause.stop.getType();
  }

  public boolean isSortFile() {
    return at().getType() == CobolParser.SD;
  }

  public List<DataEntry> records() {
    List<DataEntry> records = new ArrayList<>();
    for (Declaration subordinate : subordinates) {
      if (subordinate instanceof DataEntry record) {
        records.add(record);
      }
    }
    return records;
  }
}
