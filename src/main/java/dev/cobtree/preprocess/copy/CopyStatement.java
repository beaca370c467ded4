package dev.cobtree.preprocess.copy;

import dev.cobtree.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request for library text.
 *
 * @param library the name after OF or IN
 */
public record CopyStatement(
    String name,
    @Nullable String library,
    Origin origin,
    List<Replacement> replacements,
    Span span) {

  /** Where the vendor's compiler takes the text from. */
  public enum Origin {
    LIBRARY,
    DATA_DICTIONARY,
    FILE_DESCRIPTION
  }

  static CopyStatement including(String name, Span span) {
    return new CopyStatement(name, null, Origin.LIBRARY, List.of(), span);
  }
}
