package dev.cobtree.data;

import dev.cobtree.dialect.DataRules;
import dev.cobtree.dialect.StorageRules;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.preprocess.text.Mark;
import dev.cobtree.source.Settings;
import dev.cobtree.syntax.lex.CobolToken;
import dev.cobtree.syntax.parse.SyntaxTree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Follows the compiler options that stand amid the text. Alignment changes from there on. */
final class PlacedOptions {
  private final TreeMap<Integer, StorageRules.Alignment> alignments = new TreeMap<>();
  private final Set<String> inForce;
  private final SyntaxTree tree;
  private @Nullable CobolToken firstPicture;

  PlacedOptions(SyntaxTree tree, Settings settings, Reporter reporter) {
    this.tree = tree;
    inForce = new LinkedHashSet<>(settings.compilerOptions());
    realign(-1);
    for (Mark mark : tree.text().marks()) {
      if (mark.kind() == Mark.Kind.COMPILER_OPTION) {
        follow(mark, reporter);
      }
    }
  }

  StorageRules.Alignment alignmentAt(Token token) {
    return Objects.requireNonNull(alignments.floorEntry(token.getStartIndex())).getValue();
  }

  private void follow(Mark option, Reporter reporter) {
    Set<String> keys = DataRules.keysSetBy(tree.dialect(), option.text());
    if (keys.isEmpty()) {
      return;
    }
    boolean repeated = inForce.remove(option.text());
    inForce.add(option.text());
    if (keys.stream()
        .anyMatch(key -> key.startsWith("storage.align-") || key.equals("storage.sync"))) {
      realign(option.offset());
    } else if (!repeated && firstPicture().getStartIndex() < option.offset()) {
      reporter.warning(
          "late-option",
          firstPicture(),
          "the option "
              + option.text()
              + " stands further on; it is applied here too, though the compiler may not");
    }
  }

  private void realign(int offset) {
    alignments.put(
        offset, DataRules.of(tree.dialect(), List.copyOf(inForce)).storage().alignment());
  }

  /** EOF if there is none. */
  private CobolToken firstPicture() {
    if (firstPicture == null) {
      List<CobolToken> tokens = tree.tokens();
      int at = 0;
      while (at < tokens.size() - 1 && tokens.get(at).getType() != CobolParser.PICTURE) {
        at++;
      }
      firstPicture = tokens.get(at);
    }
    return firstPicture;
  }
}
