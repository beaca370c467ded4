package dev.cobtree.output.graph;

import dev.cobtree.graph.Edge;
import dev.cobtree.graph.EstateGraph;
import dev.cobtree.graph.FileGraph;
import dev.cobtree.graph.Routine;
import dev.cobtree.output.terminal.DisplayText;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Set;

/** A graph in the language of a drawing program, with one arrow for each kind of use of a node. */
public abstract class GraphDiagram extends GraphRenderer {
  private static final int LONGEST_LABEL = 200;

  /** The uses of one node by another, of one kind. */
  record Arrow(int from, int to, Edge.Kind kind, boolean dynamic) {}

  final Writer out;

  GraphDiagram(Writer out, boolean paragraphs) {
    super(paragraphs);
    this.out = out;
  }

  @Override
  protected final void write(EstateGraph graph) throws IOException {
    begin();
    for (FileGraph file : files) {
      String program = null;
      for (Routine routine : file.routines()) {
        if (routine.program() != null && !routine.program().equals(program)) {
          out.append(program == null ? "" : endOfGroup());
          program = routine.program();
          beginGroup(graph.node(routine).index(), label(program));
        }
        writeNode(graph, graph.node(routine));
      }
      out.append(program == null ? "" : endOfGroup());
    }
    for (EstateGraph.Node node : graph.nodes()) {
      if (node.routine() == null) {
        writeNode(graph, node);
      }
    }
    Set<Arrow> drawn = new HashSet<>();
    for (EstateGraph.Link link : graph.links()) {
      Arrow arrow =
          new Arrow(
              link.from().index(),
              link.to().index(),
              link.edge().kind(),
              link.edge().via() != null);
      if (drawn.add(arrow)) {
        writeArrow(arrow);
      }
    }
    end();
  }

  private void writeNode(EstateGraph graph, EstateGraph.Node node) throws IOException {
    writeNode(node, label(node.name()), graph.status(node));
  }

  abstract void writeNode(EstateGraph.Node node, String label, EstateGraph.Status status)
      throws IOException;

  private static String label(String name) {
    return DisplayText.printable(DisplayText.shortened(name, LONGEST_LABEL));
  }

  abstract void begin() throws IOException;

  abstract void beginGroup(int id, String label) throws IOException;

  abstract String endOfGroup();

  abstract void writeArrow(Arrow arrow) throws IOException;

  abstract void end() throws IOException;
}
