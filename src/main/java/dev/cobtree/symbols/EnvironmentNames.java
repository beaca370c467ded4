package dev.cobtree.symbols;

import static dev.cobtree.grammar.CobolParser.RULE_alphabetClause;
import static dev.cobtree.grammar.CobolParser.RULE_alphabetName;
import static dev.cobtree.grammar.CobolParser.RULE_callConventionClause;
import static dev.cobtree.grammar.CobolParser.RULE_classClause;
import static dev.cobtree.grammar.CobolParser.RULE_classControlEntry;
import static dev.cobtree.grammar.CobolParser.RULE_className;
import static dev.cobtree.grammar.CobolParser.RULE_conditionName;
import static dev.cobtree.grammar.CobolParser.RULE_constantName;
import static dev.cobtree.grammar.CobolParser.RULE_fileMnemonicClause;
import static dev.cobtree.grammar.CobolParser.RULE_functionName;
import static dev.cobtree.grammar.CobolParser.RULE_furtherAlphabet;
import static dev.cobtree.grammar.CobolParser.RULE_globalClause;
import static dev.cobtree.grammar.CobolParser.RULE_localeClause;
import static dev.cobtree.grammar.CobolParser.RULE_mnemonicClause;
import static dev.cobtree.grammar.CobolParser.RULE_mnemonicName;
import static dev.cobtree.grammar.CobolParser.RULE_positioningUnitClause;
import static dev.cobtree.grammar.CobolParser.RULE_printingModeClause;
import static dev.cobtree.grammar.CobolParser.RULE_programName;
import static dev.cobtree.grammar.CobolParser.RULE_repositoryEntry;
import static dev.cobtree.grammar.CobolParser.RULE_selectEntry;
import static dev.cobtree.grammar.CobolParser.RULE_symbolicCharacterName;
import static dev.cobtree.grammar.CobolParser.RULE_symbolicCharacters;
import static dev.cobtree.grammar.CobolParser.RULE_symbolicConstantClause;
import static dev.cobtree.grammar.CobolParser.RULE_xmlSchemaClause;

import dev.cobtree.analysis.Subtrees;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.grammar.CobolParser.FileDescriptionEntryContext;
import dev.cobtree.grammar.CobolParser.KeyDefinitionContext;
import dev.cobtree.grammar.CobolParser.MnemonicClauseContext;
import dev.cobtree.grammar.CobolParser.QualifiedNameContext;
import dev.cobtree.grammar.CobolParser.SelectEntryContext;
import dev.cobtree.grammar.CobolParser.SwitchStatusContext;
import dev.cobtree.model.SymbolKind;
import java.util.LinkedHashMap;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Declares the names of the environment division, and pairs each SELECT with its FD. */
final class EnvironmentNames {
  private final SymbolTable table;

  /** The SELECT entries that no FD has claimed yet, by name. */
  private final Map<String, SelectEntryContext> selects = new LinkedHashMap<>();

  EnvironmentNames(SymbolTable table) {
    this.table = table;
  }

  void declare(ParserRuleContext node) {
    switch (node.getRuleIndex()) {
      case RULE_alphabetClause, RULE_furtherAlphabet ->
          declareAll(node, RULE_alphabetName, SymbolKind.ALPHABET);
      case RULE_classClause -> declareAll(node, RULE_className, SymbolKind.CLASS);
      case RULE_symbolicConstantClause -> declareAll(node, RULE_constantName, SymbolKind.CONSTANT);
      case RULE_symbolicCharacters ->
          declareAll(node, RULE_symbolicCharacterName, SymbolKind.SYMBOLIC_CHARACTER);
      case RULE_callConventionClause,
          RULE_localeClause,
          RULE_xmlSchemaClause,
          RULE_fileMnemonicClause,
          RULE_printingModeClause,
          RULE_positioningUnitClause ->
          declareAll(node, RULE_mnemonicName, SymbolKind.MNEMONIC);
      case RULE_mnemonicClause -> mnemonic((MnemonicClauseContext) node);
      case RULE_repositoryEntry -> {
        declareAll(node, RULE_programName, SymbolKind.PROGRAM);
        if (!Subtrees.has(node, CobolParser.INTRINSIC)) {
          declareAll(node, RULE_functionName, SymbolKind.PROGRAM);
        }
      }
      case RULE_classControlEntry -> declareAll(node, RULE_className, SymbolKind.PROGRAM);
      case RULE_selectEntry -> select((SelectEntryContext) node);
      default -> {
        for (ParseTree child : Subtrees.children(node)) {
          if (child instanceof ParserRuleContext rule) {
            declare(rule);
          }
        }
      }
    }
  }

  /** What the configuration section declares holds in the contained programs too. */
  private @Nullable Declaration declareAll(ParserRuleContext clause, int rule, SymbolKind kind) {
    Declaration last = null;
    for (ParseTree child : Subtrees.children(clause)) {
      if (child instanceof ParserRuleContext name
          && name.getRuleIndex() == rule
          && Subtrees.word(name) != null) {
        last = new Declaration(kind, table, clause, name.start);
        last.global = true;
        table.roots.add(last);
      }
    }
    return last;
  }

  private void mnemonic(MnemonicClauseContext clause) {
    Declaration mnemonic = declareAll(clause, RULE_mnemonicName, SymbolKind.MNEMONIC);
    for (SwitchStatusContext status : clause.switchStatus()) {
      Declaration condition = declareAll(status, RULE_conditionName, SymbolKind.CONDITION);
      if (condition != null && mnemonic != null) {
        mnemonic.own(table.roots.remove(table.roots.size() - 1));
      }
    }
  }

  private void select(SelectEntryContext entry) {
    Token name = Subtrees.word(entry.fileName());
    if (name != null && selects.putIfAbsent(table.context().key(name.getText()), entry) != null) {
      file(entry, name, entry);
    }
  }

  /** Declares the file of an FD or SD with its records; null if its name is lost. */
  @Nullable FileEntry describeFile(ParserRuleContext description) {
    if (!(description.getChild(0) instanceof FileDescriptionEntryContext entry)) {
      return null;
    }
    Token name = Subtrees.word(entry.fileName());
    if (name == null) {
      return null;
    }
    FileEntry file = file(entry, name, selects.remove(table.context().key(name.getText())));
    file.global = file.clause(RULE_globalClause) != null;
    return file;
  }

  void declareFilesWithoutDescription() {
    for (SelectEntryContext select : selects.values()) {
      file(select, select.fileName().start, select);
    }
  }

  private FileEntry file(ParserRuleContext node, Token name, @Nullable SelectEntryContext select) {
    FileEntry file = new FileEntry(table, node, name, select);
    table.roots.add(file);
    table.files.add(file);
    for (ParserRuleContext clause : file.clauses()) {
      splitKey(clause, file);
    }
    return file;
  }

  /** {@code RECORD KEY IS K = A B} declares K. */
  private void splitKey(ParserRuleContext clause, FileEntry file) {
    KeyDefinitionContext key = clause.getRuleContext(KeyDefinitionContext.class, 0);
    if (key != null
        && key.getChild(0) instanceof QualifiedNameContext name
        && (key.EQUALS_SIGN() != null || key.SOURCE() != null)) {
      file.own(new Declaration(SymbolKind.DATA_ITEM, table, key, Subtrees.word(name.dataName())));
    }
  }
}
