package dev.cobtree.references.check.statement;

import static dev.cobtree.grammar.CobolParser.RULE_declaratives;
import static dev.cobtree.grammar.CobolParser.RULE_procedureDivision;
import static dev.cobtree.grammar.CobolParser.RULE_sentence;

import dev.cobtree.analysis.Subtrees;
import dev.cobtree.dialect.Check;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.grammar.CobolParser.AlterStatementContext;
import dev.cobtree.grammar.CobolParser.CallStatementContext;
import dev.cobtree.grammar.CobolParser.ConditionContext;
import dev.cobtree.grammar.CobolParser.ExpressionContext;
import dev.cobtree.grammar.CobolParser.IdentifierContext;
import dev.cobtree.grammar.CobolParser.LiteralContext;
import dev.cobtree.grammar.CobolParser.OccursClauseContext;
import dev.cobtree.grammar.CobolParser.ProcedureReferenceContext;
import dev.cobtree.grammar.CobolParser.QualifiedNameContext;
import dev.cobtree.grammar.CobolParser.ReturningPhraseContext;
import dev.cobtree.grammar.CobolParser.SearchStatementContext;
import dev.cobtree.grammar.CobolParser.SortKeyContext;
import dev.cobtree.grammar.CobolParser.WhenBranchContext;
import dev.cobtree.references.check.context.CheckContext;
import dev.cobtree.references.operand.Abbreviations;
import dev.cobtree.references.operand.Operand;
import dev.cobtree.symbols.DataEntry;
import dev.cobtree.symbols.Declaration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Checks the statements that pass control: GO TO, ALTER, SEARCH, EVALUATE and CALL. */
public final class FlowChecks {
  private final CheckContext program;
  private final @Nullable ParserRuleContext declaratives;

  public FlowChecks(CheckContext program) {
    this.program = program;
    ParserRuleContext division = Subtrees.child(program.table().node(), RULE_procedureDivision);
    declaratives = division == null ? null : Subtrees.child(division, RULE_declaratives);
  }

  public void goTo(ParserRuleContext statement) {
    for (ParseTree child : statement.children) {
      if (child instanceof IdentifierContext selector) {
        program.requireNumber(program.read(selector));
      } else if (declaratives != null && child instanceof ProcedureReferenceContext name) {
        Declaration target = program.bindings().ofNode(name);
        if (target != null && isDeclarative(target.at()) && !isDeclarative(name.start)) {
          program.report(
              Check.DECLARATIVES,
              name,
              target.title() + " is in DECLARATIVES, which only PERFORM may enter");
        }
      }
    }
  }

  private boolean isDeclarative(Token token) {
    return declaratives != null
        && declaratives.stop != null
        && token.getTokenIndex() <= declaratives.stop.getTokenIndex();
  }

  public void alter(AlterStatementContext statement) {
    List<ProcedureReferenceContext> names = statement.procedureReference();
    for (int i = 0; i < names.size(); i += 2) {
      Declaration altered = program.bindings().ofNode(names.get(i));
      ParserRuleContext sentence =
          altered == null ? null : Subtrees.child(altered.node(), RULE_sentence);
      if (altered != null && (sentence == null || sentence.start.getType() != CobolParser.GO)) {
        program.report(
            Check.ALTER_TARGET,
            names.get(i),
            altered.title() + " does not begin with GO TO, so it cannot be altered");
      }
    }
  }

  public void search(SearchStatementContext statement) {
    IdentifierContext name = statement.identifier(0);
    DataEntry table = program.item(name);
    if (table == null || table.damaged()) {
      return;
    }
    if (name.subscripts() != null || name.referenceModifier() != null) {
      program.report(
          Check.SEARCH_SUBSCRIPTS,
          name,
          "what is searched has no subscripts or reference modifier");
    }
    OccursClauseContext occurs = table.clauses().occurs();
    String lack =
        occurs == null
            ? "an OCCURS clause"
            : occurs.indexedByPhrase().isEmpty()
                ? "an INDEXED BY phrase"
                : statement.ALL() != null && occurs.sortKey().isEmpty() ? "a KEY phrase" : null;
    if (lack != null) {
      program.report(
          Check.SEARCH_TABLE, name, table.title() + " cannot be searched so without " + lack);
    } else if (statement.ALL() != null && occurs != null && statement.searchBranch(0) != null) {
      keys(statement.searchBranch(0).condition(), table, occurs);
    }
  }

  /** SEARCH ALL compares the table's keys, each on either side of its relation. */
  private void keys(
      @Nullable ConditionContext condition, DataEntry table, OccursClauseContext occurs) {
    if (condition == null || Subtrees.isDamaged(condition)) {
      return;
    }
    Set<Declaration> keys = new HashSet<>();
    for (SortKeyContext phrase : occurs.sortKey()) {
      for (QualifiedNameContext key : phrase.qualifiedName()) {
        Declaration found = program.bindings().ofNode(key);
        if (found == null || table.isCopy()) {
          return;
        }
        keys.add(found);
      }
    }
    for (Abbreviations.Test test :
        new Abbreviations(program.bindings(), program.table().context()).tests(condition)) {
      ExpressionContext left = test.subject();
      if (left != null
          && !program.read(left).isOpaque()
          && !keys.contains(program.bindings().ofNode(left))
          && !keys.contains(program.bindings().ofNode(test.object()))) {
        program.report(
            Check.SEARCH_TABLE,
            test.node(),
            program.quote(left) + " is no key of " + table.title());
      }
    }
  }

  public void otherBranch(ParserRuleContext branch) {
    ParserRuleContext statement = branch.getParent();
    if (program.reporter().cares(Check.EMPTY_WHEN)
        && statement.getChild(statement.children.lastIndexOf(branch) - 1)
            instanceof WhenBranchContext before
        && before.statementList() != null
        && before.statementList().getChildCount() == 0) {
      program.report(Check.EMPTY_WHEN, before, "this WHEN needs a statement before WHEN OTHER");
    }
  }

  public void call(CallStatementContext call) {
    if (call.callConvention().size() > 1) {
      program.report(
          Check.REPEATED_PHRASE,
          call.callConvention(1),
          "the CALL has a calling convention already");
    }
    ReturningPhraseContext returning = call.returningPhrase();
    Operand result =
        returning == null || returning.operand() == null ? null : program.read(returning.operand());
    if (result != null
        && (result.form() == Operand.Form.LITERAL
            || (result.form() == Operand.Form.FIGURATIVE && !result.isPointer()))) {
      program.misfit(Check.NOT_A_RECEIVER, result, "a data item");
    } else if (result != null && result.isText()) {
      program.misfit(Check.CALL_RESULT, result, "a number or a pointer");
    }
    Operand target = call.target == null ? null : program.read(call.target);
    if (target != null
        && (target.form() == Operand.Form.FIGURATIVE || target.form() == Operand.Form.LENGTH)) {
      program.misfit(Check.PARAMETER, target, "the name of a program");
    }
    if (call.target == null || !(call.target.getChild(0) instanceof LiteralContext literal)) {
      return;
    }
    String name = literal.getText().replace("\"", "").replace("'", "").toUpperCase(Locale.ROOT);
    int needed = program.reporter().rules().routineArguments(name);
    int given = call.callArgument().size();
    if (needed >= 0 && given != needed) {
      program.report(
          Check.ROUTINE_ARGUMENTS,
          literal,
          program.quote(literal) + " takes " + needed + " arguments, but has " + given);
    }
  }
}
