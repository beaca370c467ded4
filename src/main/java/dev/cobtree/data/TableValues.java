package dev.cobtree.data;

import dev.cobtree.dialect.Feature;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.grammar.CobolParser.RepeatedPhraseContext;
import dev.cobtree.grammar.CobolParser.SizeContext;
import dev.cobtree.grammar.CobolParser.TableStartContext;
import dev.cobtree.grammar.CobolParser.ValueClauseContext;
import dev.cobtree.grammar.CobolParser.ValueContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads VALUE clauses with more than one plain value: the table format, or else a mistake. */
final class TableValues {
  private static final String BAD_TABLE = "bad-table-value";

  private final Entry entry;
  private final Program scope;
  private final Reporter reporter;
  private final Operands operands;

  /** The occurrences of each table around the entry, outermost first. */
  private final List<Long> dimensions = new ArrayList<>();

  private long total = 1;

  TableValues(Entry entry, Program scope, Reporter reporter) {
    this.entry = entry;
    this.scope = scope;
    this.reporter = reporter;
    operands = new Operands(scope, reporter);
    for (Entry up = entry; up != null; up = up.parent) {
      if (up.clauses.occurs != null) {
        dimensions.add(0, up.occurrences);
        total = Sizes.product(total, up.occurrences);
      }
    }
  }

  Initial read() {
    List<ValueClauseContext> clauses = entry.clauses.values;
    boolean sound = isTableFormat(clauses);
    ValueFit fit = new ValueFit(entry, sound ? reporter : Reporter.SILENT, false);
    List<Given> all = new ArrayList<>();
    List<Initial.Span> spans = new ArrayList<>();
    for (ValueClauseContext clause : clauses) {
      List<Given> values = new ArrayList<>();
      for (ValueContext value : clause.value()) {
        values.add(fit.check(value, scope));
      }
      all.addAll(values);
      Initial.Span span = sound ? span(clause, values) : null;
      sound = span != null;
      if (span != null) {
        spans.add(span);
      }
    }
    entry.values = all;
    return sound ? new Initial.Table(spans) : Initial.UNDEFINED;
  }

  private boolean isTableFormat(List<ValueClauseContext> clauses) {
    for (ValueClauseContext later : clauses.subList(1, clauses.size())) {
      if (later.tableStart() == null) {
        // It was reported as a duplicate clause.
        return false;
      }
    }
    ValueClauseContext first = clauses.get(0);
    List<ValueContext> values = first.value();
    for (ValueContext value : values.subList(1, values.size())) {
      Token word = value.start;
      if (word.getType() == CobolParser.WORD
          && operands.lookUp(word.getText()) == null
          && !scope.compilation.hasGapBefore(word)) {
        reporter.error(
            "undefined-name", word, word.getText() + " is neither a clause nor a constant");
        return false;
      }
    }
    boolean isMarked =
        first.tableStart() != null || first.repeatedPhrase() != null || clauses.size() > 1;
    Token at = isMarked ? first.start : values.get(1).start;
    if (!entry.inTable) {
      reporter.error(
          BAD_TABLE,
          at,
          isMarked
              ? "FROM and REPEATED need an OCCURS clause on the entry or above it"
              : entry.title() + " is not in a table, so it takes one value; is a period missing?");
      return false;
    }
    if (!isMarked && !scope.compilation.tree.dialect().has(Feature.TABLE_START)) {
      reporter.violation(BAD_TABLE, at, "in " + reporter.dialect() + " an item takes one value");
      return false;
    }
    return true;
  }

  private Initial.@Nullable Span span(ValueClauseContext clause, List<Given> values) {
    long first = clause.tableStart() == null ? 0 : first(clause.tableStart());
    RepeatedPhraseContext repeated = clause.repeatedPhrase();
    if (first < 0 || total < 0) {
      return null;
    }
    long count = values.size();
    if (repeated != null) {
      count =
          repeated.size() == null
              ? Math.max(count, total - first)
              : Sizes.product(count, operands.size(repeated.size()));
    }
    if (count > total - first) {
      String message = "the values reach past the table's " + total + " occurrences";
      reporter.error(BAD_TABLE, clause.start, message);
      return null;
    }
    return count < 0 ? null : new Initial.Span(first, count, values);
  }

  private long first(TableStartContext start) {
    List<SizeContext> subscripts = start.size();
    if (subscripts.size() != dimensions.size()) {
      reporter.error(
          BAD_TABLE,
          start.start,
          "FROM needs one subscript for each of " + dimensions.size() + " OCCURS clauses");
      return Sizes.UNKNOWN;
    }
    long first = 0;
    for (int i = 0; i < subscripts.size() && first >= 0; i++) {
      long subscript = operands.size(subscripts.get(i));
      long occurrences = dimensions.get(i);
      if (subscript == 0 || (occurrences >= 0 && subscript > occurrences)) {
        reporter.error(BAD_TABLE, subscripts.get(i).start, "the subscript is outside the table");
        return Sizes.UNKNOWN;
      }
      first = Sizes.sum(Sizes.product(first, occurrences), subscript - 1);
    }
    return first;
  }
}
