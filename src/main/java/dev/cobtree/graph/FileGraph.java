package dev.cobtree.graph;

import dev.cobtree.ParseResult;
import dev.cobtree.grammar.CobolParser.ProgramUnitContext;
import dev.cobtree.model.ExecBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one file adds to a graph. It holds nothing of the tree, so those of a whole estate fit.
 *
 * @param missingCopybooks in upper case
 */
public record FileGraph(List<Routine> routines, List<Edge> edges, Set<String> missingCopybooks) {
  /** A copybook adds nothing: what it does counts for the programs that copy it. */
  public static FileGraph ofPrograms(ParseResult parsed) {
    return new ProgramEdges(parsed).graph();
  }

  public static FileGraph ofParagraphs(ParseResult parsed) {
    List<Routine> routines = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    Map<ProgramUnitContext, List<ExecBlock>> blocks = new HashMap<>();
    for (ExecBlock block : parsed.execBlocks()) {
      blocks
          .computeIfAbsent(ProgramUnits.around(block.node()), unused -> new ArrayList<>())
          .add(block);
    }
    for (ProgramUnitContext unit : ProgramUnits.in(parsed)) {
      if (unit.procedureDivision() != null) {
        new ParagraphFlow(parsed, unit, blocks.getOrDefault(unit, List.of()))
            .addTo(routines, edges);
      }
    }
    return new FileGraph(routines, edges, Set.of());
  }
}
