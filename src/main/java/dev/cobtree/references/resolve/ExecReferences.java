package dev.cobtree.references.resolve;

import dev.cobtree.grammar.CobolParser.ExecBlockContext;
import dev.cobtree.model.Access;
import dev.cobtree.symbols.Declaration;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Feeds the COBOL names within an EXEC block to the resolver. */
final class ExecReferences {
  private final NameResolver resolver;

  /** A word of a block, with its offset in the continuous text. */
  record Word(String text, int offset) {}

  ExecReferences(NameResolver resolver) {
    this.resolver = resolver;
  }

  void resolve(ExecBlockContext block) {
    if (block.execText() == null) {
      return;
    }
    for (TerminalNode variable : block.execText().HOST_VARIABLE()) {
      List<Word> words = new ArrayList<>();
      int offset = variable.getSymbol().getStartIndex() + 1;
      for (String part : variable.getText().substring(1).split("\\.", -1)) {
        words.add(0, new Word(part, offset));
        offset += part.length() + 1;
      }
      use(block, words, Role.of(Access.PASS, Role.VALUES).optional());
    }
  }

  /** Resolves a name with its qualifiers, innermost first, and reports it if the role requires. */
  private void use(ExecBlockContext block, List<Word> words, Role role) {
    Word name = words.get(0);
    List<String> qualifiers = new ArrayList<>();
    for (Word qualifier : words.subList(1, words.size())) {
      qualifiers.add(qualifier.text());
    }
    int last = name.offset() + name.text().length() - 1;
    Declaration found =
        resolver.lookUp(new WrittenName(name.text(), qualifiers, block, name.offset(), last), role);
    for (int i = 0; i < words.size() && found != null; i++) {
      resolver.add(
          found, i == 0 ? role.access() : Access.MENTION, false, block, words.get(i).offset());
      found = i < qualifiers.size() ? resolver.qualifier(found, qualifiers.get(i)) : null;
    }
  }
}
