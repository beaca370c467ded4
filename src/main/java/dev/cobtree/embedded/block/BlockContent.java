package dev.cobtree.embedded.block;

import dev.cobtree.model.Access;
import dev.cobtree.model.ExecBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader has found in a block. {@link ExecBlock} describes the parts, and gives them with
 * locations in place of words.
 */
public record BlockContent(
    String command,
    boolean understood,
    List<NameUse> names,
    List<OptionUse> options,
    @Nullable List<TableUse> tables,
    @Nullable String cursor,
    @Nullable String procedure) {

  /** A name of the COBOL program, with its qualifiers from the innermost on. */
  public record NameUse(
      ExecWord word,
      List<ExecWord> qualifiers,
      ExecBlock.Role role,
      Access access,
      @Nullable String option) {}

  /** An option, and its first word. */
  public record OptionUse(String name, @Nullable String argument, ExecWord word) {}

  /** A table, and the first word of its name. */
  public record TableUse(String name, Access access, ExecWord word) {}
}
