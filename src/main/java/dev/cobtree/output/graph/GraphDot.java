package dev.cobtree.output.graph;

import dev.cobtree.graph.EstateGraph;
import dev.cobtree.output.tree.TreeDot;
import java.io.IOException;
import java.io.Writer;

/** A graph for Graphviz. */
public final class GraphDot extends GraphDiagram {
  public GraphDot(Writer out, boolean paragraphs) {
    super(out, paragraphs);
  }

  @Override
  void begin() throws IOException {
    out.append("digraph cobtree {\n  graph [rankdir=LR, fontname=Helvetica];\n")
        .append("  node [fontname=Helvetica, height=0.3];\n")
        .append("  edge [fontname=Helvetica, fontsize=10, color=gray45];\n");
  }

  @Override
  void beginGroup(int id, String label) throws IOException {
    out.append("  subgraph cluster_" + id + " {\n  label=" + TreeDot.quoted(label) + ";\n");
  }

  @Override
  String endOfGroup() {
    return "  }\n";
  }

  @Override
  void writeNode(EstateGraph.Node node, String label, EstateGraph.Status status)
      throws IOException {
    String shape =
        switch (node.kind()) {
          case PROGRAM, PARAGRAPH -> "box";
          case SECTION -> "tab";
          case COPYBOOK -> "note";
          case FILE -> "folder";
          case TABLE -> "cylinder";
        };
    String look =
        switch (status) {
          case NONE -> "";
          case ABSENT, UNKNOWN -> ", style=dashed";
          case UNCALLED -> ", style=bold";
          case UNREACHABLE -> ", color=red, fontcolor=red";
        };
    out.append(
        "  n"
            + node.index()
            + " [label="
            + TreeDot.quoted(label)
            + ", shape="
            + shape
            + look
            + "];\n");
  }

  @Override
  void writeArrow(Arrow arrow) throws IOException {
    out.append("  n" + arrow.from() + " -> n" + arrow.to() + " [label=\"" + arrow.kind() + "\"")
        .append(arrow.dynamic() ? ", style=dashed];\n" : "];\n");
  }

  @Override
  void end() throws IOException {
    out.append("}\n");
  }
}
