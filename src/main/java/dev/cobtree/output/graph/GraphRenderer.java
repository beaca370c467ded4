package dev.cobtree.output.graph;

import dev.cobtree.ParseResult;
import dev.cobtree.batch.FileResult;
import dev.cobtree.graph.EstateGraph;
import dev.cobtree.graph.FileGraph;
import dev.cobtree.output.Renderer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Keeps the edges of each file, and no more of it, until all can be joined. */
public abstract class GraphRenderer implements Renderer {
  final boolean paragraphs;
  final List<FileGraph> files = new ArrayList<>();

  protected GraphRenderer(boolean paragraphs) {
    this.paragraphs = paragraphs;
  }

  @Override
  public void render(FileResult result) throws IOException {
    FileGraph file =
        paragraphs
            ? FileGraph.ofParagraphs(result.parsed())
            : FileGraph.ofPrograms(result.parsed());
    files.add(file);
    keep(file, result.parsed());
  }

  /** Takes whatever else the form needs of a file, before its tree is let go. */
  protected void keep(FileGraph file, ParseResult parsed) {}

  @Override
  public final void finish() throws IOException {
    write(new EstateGraph(files));
  }

  protected abstract void write(EstateGraph graph) throws IOException;
}
