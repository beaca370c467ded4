package dev.cobtree.data;

import dev.cobtree.grammar.CobolParser;
import dev.cobtree.preprocess.text.Mark;
import dev.cobtree.source.Settings;
import dev.cobtree.source.SourceFile;
import dev.cobtree.syntax.lex.CobolToken;
import dev.cobtree.syntax.parse.SyntaxTree;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** What all the programs of one file share. */
final class Compilation {
  final SyntaxTree tree;
  final Settings settings;
  final Target target;
  final Reporter reporter;
  final LiteralChecks literalChecks;
  final AlignmentDirectives alignment;
  final PlacedOptions options;
  final Budget budget;

  private final boolean hasGaps;

  /** The index of the first token after missing text; -1 until it is needed. */
  private int firstGap = -1;

  Compilation(SyntaxTree tree, Settings settings, Target target, Reporter reporter) {
    this.tree = tree;
    this.settings = settings;
    this.target = target;
    this.reporter = reporter;
    literalChecks = new LiteralChecks(tree, target, reporter);
    alignment = new AlignmentDirectives(tree.text().marks(), target.storage().alignment());
    options = new PlacedOptions(tree, settings, reporter);
    budget = new Budget(reporter);
    boolean missing = false;
    for (Mark mark : tree.text().marks()) {
      missing |= mark.kind() == Mark.Kind.MISSING_TEXT;
    }
    hasGaps = missing;
  }

  /** Whether the text is only part of a program, so that anything may stand around it. */
  boolean isFragment() {
    int rule = tree.root().getRuleIndex();
    return rule != CobolParser.RULE_compilationGroup && rule != CobolParser.RULE_programUnit;
  }

  /** Whether a copybook is missing directly before one of the tokens from first to last. */
  boolean hasGap(int first, int last) {
    List<CobolToken> tokens = tree.tokens();
    for (int i = first; hasGaps && i <= last && i < tokens.size(); i++) {
      if (tokens.get(i).followsGap()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a copybook that was not read stands before a token. */
  boolean hasGapBefore(Token token) {
    if (firstGap < 0) {
      List<CobolToken> tokens = tree.tokens();
      firstGap = 0;
      while (firstGap < tokens.size()
          && !tokens.get(firstGap).followsGap()
          && tokens.get(firstGap).getType() != CobolParser.COPY) {
        firstGap++;
      }
    }
    return firstGap <= token.getTokenIndex();
  }

  /**
   * A compiler that stores the source's own bytes does so for a copybook in another encoding too.
   */
  Target targetOf(ParserRuleContext literal) {
    if (!target.followsSource() || literal.getChildCount() < 3) {
      return target;
    }
    SourceFile file = tree.text().fileAt(literal.start.getStartIndex());
    return file.isAscii() ? target : target.forSource(file.encoding());
  }

  /** One spelling for all the ways to write a name. */
  String key(String name) {
    return tree.dialect().words().canonical(name);
  }

  String source(ParserRuleContext node) {
    return Trees.source(node, tree.tokens());
  }
}
