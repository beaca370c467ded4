package dev.cobtree.graph;

import dev.cobtree.grammar.CobolParser.ProcedureTextContext;
import dev.cobtree.grammar.CobolParser.SectionContext;
import dev.cobtree.grammar.CobolParser.SentenceContext;
import dev.cobtree.model.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A paragraph, or the sentences that stand before the first paragraph of a section or division. */
final class Procedure {
  /** A way for control to leave. The last procedure is that of a PERFORM's range, or null. */
  record Jump(Procedure first, @Nullable Procedure last, Location location) {}

  final int index;
  final ParserRuleContext node;
  final List<SentenceContext> sentences;

  /** The header of its section, which for a header is itself; null outside sections. */
  final @Nullable Procedure section;

  /** For the header of a section, its last paragraph. Otherwise itself. */
  Procedure end = this;

  /** Where control goes from its end; null at the end of the division or of a declarative. */
  @Nullable Procedure next;

  final List<Jump> jumps = new ArrayList<>();

  /** The targets of those jumps that are labels of an EXEC block. */
  final Set<Procedure> handlers = new HashSet<>();

  /** Whether control can get to its end. */
  boolean completes = true;

  boolean exitsSection;

  /** Whether EXIT SECTION can bring control to its end, whatever its own statements do. */
  boolean endsExitedSection;

  /** The procedures that get no further than a PERFORM unless this one completes. */
  final List<Procedure> waiting = new ArrayList<>();

  Procedure(
      int index,
      ParserRuleContext node,
      List<SentenceContext> sentences,
      @Nullable Procedure section) {
    this.index = index;
    this.node = node;
    this.sentences = sentences;
    this.section = node instanceof SectionContext ? this : section;
  }

  /** Null for the sentences at the start of the division. */
  @Nullable String name() {
    return node instanceof ProcedureTextContext ? null : node.getStart().getText();
  }
}
