package dev.cobtree.embedded;

import dev.cobtree.embedded.block.BlockContent;
import dev.cobtree.embedded.block.ExecWord;
import dev.cobtree.model.ExecBlock;
import dev.cobtree.model.Location;
import dev.cobtree.output.terminal.Table;
import dev.cobtree.preprocess.text.MappedText;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A block's content, with the places where its words were written. */
record LocatedBlock(ParserRuleContext node, String language, BlockContent content, MappedText text)
    implements ExecBlock {
  @Override
  public String command() {
    return content.command();
  }

  @Override
  public boolean isUnderstood() {
    return content.understood();
  }

  @Override
  public List<Name> names() {
    return content.names().stream().map(this::name).toList();
  }

  private Name name(BlockContent.NameUse use) {
    List<String> qualifiers = use.qualifiers().stream().map(ExecWord::text).toList();
    return new Name(
        use.word().text(), qualifiers, use.role(), use.access(), use.option(), place(use.word()));
  }

  @Override
  public List<Option> options() {
    return content.options().stream()
        .map(use -> new Option(use.name(), use.argument(), place(use.word())))
        .toList();
  }

  @Override
  public @Nullable List<Table> tables() {
    List<BlockContent.TableUse> uses = content.tables();
    return uses == null
        ? null
        : uses.stream().map(use -> new Table(use.name(), use.access(), place(use.word()))).toList();
  }

  @Override
  public @Nullable String cursor() {
    return content.cursor();
  }

  @Override
  public @Nullable String procedure() {
    return content.procedure();
  }

  private Location place(ExecWord word) {
    return text.location(word.start());
  }

  @Override
  public String toString() {
    return "EXEC " + language + " " + command();
  }
}
