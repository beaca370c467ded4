package dev.cobtree.output.graph;

import dev.cobtree.graph.EstateGraph;
import java.io.IOException;
import java.io.Writer;

/** A Mermaid flowchart. */
public final class GraphMermaid extends GraphDiagram {
  public GraphMermaid(Writer out, boolean paragraphs) {
    super(out, paragraphs);
  }

  @Override
  void begin() throws IOException {
    out.append("flowchart LR\n");
  }

  @Override
  void beginGroup(int id, String label) throws IOException {
    out.append("  subgraph g" + id + "[" + quoted(label) + "]\n");
  }

  @Override
  String endOfGroup() {
    return "  end\n";
  }

  @Override
  void writeNode(EstateGraph.Node node, String label, EstateGraph.Status status)
      throws IOException {
    String text = quoted(label);
    String shape =
        switch (node.kind()) {
          case PROGRAM, PARAGRAPH -> "[" + text + "]";
          case SECTION -> "[[" + text + "]]";
          case COPYBOOK -> ">" + text + "]";
          case FILE -> "[/" + text + "/]";
          case TABLE -> "[(" + text + ")]";
        };
    out.append(
        "  n"
            + node.index()
            + shape
            + (status == EstateGraph.Status.NONE ? "" : ":::" + status)
            + "\n");
  }

  @Override
  void writeArrow(Arrow arrow) throws IOException {
    out.append(
        "  n"
            + arrow.from()
            + (arrow.dynamic() ? " -.->|" : " -->|")
            + arrow.kind()
            + "| n"
            + arrow.to()
            + "\n");
  }

  @Override
  void end() throws IOException {
    out.append("  classDef absent stroke-dasharray:4\n  classDef unknown stroke-dasharray:4\n")
        .append(
            paragraphs
                ? "  classDef unreachable stroke:red,color:red\n"
                : "  classDef uncalled stroke-width:3px\n");
  }

  /**
   * Mermaid reads HTML, Markdown and its own directives in a label, so all but plain characters go
   * by number.
   */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c ->
                quoted.append(
                    Character.isLetterOrDigit(c) || " -./?".indexOf(c) >= 0
                        ? Character.toString(c)
                        : "#" + c + ";"));
    return quoted.append(text.isEmpty() ? " \"" : "\"").toString();
  }
}
