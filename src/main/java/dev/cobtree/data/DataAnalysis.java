package dev.cobtree.data;

import dev.cobtree.grammar.CobolParser.ProgramUnitContext;
import dev.cobtree.model.DataItem;
import dev.cobtree.source.Diagnostics;
import dev.cobtree.source.Settings;
import dev.cobtree.syntax.parse.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** The entry to the data stage. */
public final class DataAnalysis {
  private DataAnalysis() {}

  /** A program that waits for its turn, with the one that contains it. */
  private record Pending(ParserRuleContext node, @Nullable Program container) {}

  /** Checks the literals and data descriptions of a tree, and returns its items in source order. */
  public static List<DataItem> analyse(
      SyntaxTree tree, Settings settings, Diagnostics diagnostics) {
    Reporter reporter = new Reporter(diagnostics, tree.dialect().name());
    Target target = Target.of(tree, settings, reporter);
    if (target == null) {
      return List.of();
    }
    Compilation compilation = new Compilation(tree, settings, target, reporter);
    List<Entry> entries = new ArrayList<>();
    List<Pending> pending = new ArrayList<>();
    // A compilation group is read as a program with no data, which contains the real ones.
    pending.add(new Pending(tree.root(), null));
    while (!pending.isEmpty()) {
      Pending next = pending.remove(pending.size() - 1);
      Program program = new Program(compilation, next.node(), next.container());
      List<ParseTree> children = Trees.children(next.node());
      for (int i = children.size() - 1; i >= 0; i--) {
        if (children.get(i) instanceof ProgramUnitContext contained) {
          pending.add(new Pending(contained, program));
        }
      }
      int end =
          pending.isEmpty()
              ? Integer.MAX_VALUE
              : pending.get(pending.size() - 1).node().start.getTokenIndex();
      new ProgramAnalysis(program).run(end, entries);
    }
    return new Items(entries);
  }
}
