package dev.cobtree.output;

import dev.cobtree.batch.FileResult;
import dev.cobtree.batch.Unreadable;
import java.io.IOException;
import java.util.List;

/** Writes the results of a run in one form, file by file. It is called on a large stack. */
public interface Renderer {
  void render(FileResult result) throws IOException;

  /** Notes a file that gave no result. Standard error is told of it in any case. */
  default void skip(Unreadable file) throws IOException {}

  /** Notes the files in folders that are not COBOL, by their extensions. */
  default void passOver(List<String> extensions) {}

  default void finish() throws IOException {}

  /** Whether the diagnostics are part of the output. If not, they go to standard error. */
  default boolean showsDiagnostics() {
    return false;
  }
}
