package dev.cobtree.graph;

import dev.cobtree.ParseResult;
import dev.cobtree.analysis.AnalysisContext;
import dev.cobtree.analysis.Subtrees;
import dev.cobtree.data.machine.Target;
import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.grammar.CobolParser.IdentifierContext;
import dev.cobtree.grammar.CobolParser.InitializeStatementContext;
import dev.cobtree.grammar.CobolParser.LiteralContext;
import dev.cobtree.grammar.CobolParser.MoveStatementContext;
import dev.cobtree.grammar.CobolParser.SetStatementContext;
import dev.cobtree.grammar.CobolParser.SetValueContext;
import dev.cobtree.model.Category;
import dev.cobtree.model.Condition;
import dev.cobtree.model.DataItem;
import dev.cobtree.model.Image;
import dev.cobtree.model.Reference;
import dev.cobtree.model.Section;
import dev.cobtree.model.Symbol;
import dev.cobtree.model.SymbolKind;
import dev.cobtree.model.Usage;
import dev.cobtree.model.Value;
import dev.cobtree.source.Diagnostics;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * The names that an item may hold, wherever and in whatever order its statements run: those of its
 * VALUE, of MOVEs and of SET. Whatever else may change it makes one more, which is unknown.
 */
final class PossibleValues {
  private static final int LONGEST_NAME = 256;
  private static final int LARGEST_TABLE = 1 << 20;

  /**
   * The values of an item.
   *
   * @param known without trailing spaces, and none of them blank
   */
  record Values(Set<String> known, boolean mayBeOther) {
    static final Values UNKNOWN = new Values(Set.of(), true);
  }

  /** An item whose value can arrive, cut to the length of the shortest item on the way. */
  private record Source(Symbol item, int length) {}

  /** What an item is given directly: names, other items' values, or something else. */
  private static final class Inflow {
    final Set<String> texts = new LinkedHashSet<>();
    final Set<Symbol> items = new LinkedHashSet<>();
    boolean unknown;
  }

  private final ParseResult parsed;
  private final boolean statementsMissing;
  private final Map<Symbol, Values> answers = new HashMap<>();
  private final Map<Symbol, Inflow> inflows = new HashMap<>();

  PossibleValues(ParseResult parsed) {
    this.parsed = parsed;
    statementsMissing =
        ProgramUnits.in(parsed).stream()
            .anyMatch(
                unit ->
                    unit.procedureDivision() != null
                        && ProgramUnits.mayLackStatements(parsed, unit));
  }

  Values of(@Nullable Symbol item) {
    return item == null ? Values.UNKNOWN : answers.computeIfAbsent(item, this::follow);
  }

  private Values follow(Symbol start) {
    Set<String> known = new LinkedHashSet<>();
    boolean unknown = statementsMissing && start.kind() != SymbolKind.CONSTANT;
    Deque<Source> pending = new ArrayDeque<>(List.of(new Source(start, length(start))));
    Set<Source> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      Source source = pending.remove();
      Inflow inflow = inflows.computeIfAbsent(source.item, this::inflow);
      unknown |= inflow.unknown;
      for (String text : inflow.texts) {
        String cut = text.substring(0, Math.min(text.length(), source.length));
        int end = cut.indexOf('\0');
        String name = (end < 0 ? cut : cut.substring(0, end)).stripTrailing();
        if (!name.isEmpty()) {
          known.add(name);
        }
      }
      for (Symbol item : inflow.items) {
        Source next = new Source(item, Math.min(source.length, length(item)));
        if (seen.add(next)) {
          pending.add(next);
        }
      }
    }
    // The next search that comes to this item need not go further.
    Inflow whole = new Inflow();
    whole.texts.addAll(known);
    whole.unknown = unknown;
    inflows.put(start, whole);
    return new Values(known, unknown || known.isEmpty());
  }

  private static int length(Symbol symbol) {
    DataItem item = symbol.item();
    boolean isText = item != null && item.usage() == Usage.DISPLAY;
    return item != null && isText
        ? Math.min(LONGEST_NAME, item.size().orElse(LONGEST_NAME))
        : LONGEST_NAME;
  }

  private Inflow inflow(Symbol symbol) {
    Inflow inflow = new Inflow();
    DataItem item = symbol.item();
    if (item == null) {
      List<LiteralContext> literals = Subtrees.below(symbol.node(), LiteralContext.class);
      boolean isOneLiteral = symbol.kind() == SymbolKind.CONSTANT && literals.size() == 1;
      addText(inflow, isOneLiteral ? ProgramUnits.quotedText(literals.get(0)) : null);
      return inflow;
    }
    addInitial(inflow, item);
    for (Reference reference : symbol.references()) {
      if (reference.access().mayChange() && !blanks(reference)) {
        addWrite(inflow, item, reference);
      }
    }
    for (Reference other : symbol.overlappingWrites()) {
      inflow.unknown |= !blanks(other);
    }
    return inflow;
  }

  private static void addText(Inflow inflow, @Nullable String text) {
    if (text == null) {
      inflow.unknown = true;
    } else {
      inflow.texts.add(text);
    }
  }

  private void addInitial(Inflow inflow, DataItem item) {
    DataItem record = item;
    List<DataItem> tables = new ArrayList<>();
    for (DataItem outer = item; outer != null; outer = outer.parent()) {
      record = outer;
      if (outer.occurs() != null) {
        tables.add(outer);
      }
    }
    boolean isOwn =
        item.section() == Section.WORKING_STORAGE || item.section() == Section.LOCAL_STORAGE;
    inflow.unknown |= !isOwn || isShared(record) || item.size().isEmpty();
    Image image = item.image(LONGEST_NAME);
    if (tables.isEmpty()) {
      if (image != null && image.text() != null) {
        inflow.texts.add(image.text());
      } else if (image != null && image.length() > 0 && image.byteAt(0) != Image.UNDEFINED) {
        inflow.unknown |= item.category() == Category.GROUP;
      }
    } else {
      addOccurrences(inflow, item, record, tables);
    }
  }

  /** Whether other programs can write it, as they can an EXTERNAL or BASED record. */
  private boolean isShared(DataItem record) {
    List<Token> tokens = parsed.tokens();
    for (int at = record.tokenIndex();
        at < tokens.size() && tokens.get(at).getType() != CobolLexer.DOT;
        at++) {
      if (tokens.get(at).getType() == CobolLexer.EXTERNAL
          || tokens.get(at).getType() == CobolLexer.BASED) {
        return true;
      }
    }
    return false;
  }

  /** A table of names gets its values from the record that it redefines. */
  private void addOccurrences(
      Inflow inflow, DataItem item, DataItem record, List<DataItem> tables) {
    AnalysisContext context = parsed.context();
    Target target =
        Target.of(
            new AnalysisContext(
                context.tree(), context.settings(), new Diagnostics(context.settings())));
    Image whole = record.image(LARGEST_TABLE);
    if (target == null
        || whole == null
        || whole.truncated()
        || item.offset().isEmpty()
        || item.usage() != Usage.DISPLAY) {
      inflow.unknown = true;
      return;
    }
    List<Integer> offsets = List.of(item.offset().getAsInt());
    for (DataItem table : tables) {
      int count = Objects.requireNonNull(table.occurs()).maximum().orElse(0);
      int stride = table.stride().orElse(0);
      inflow.unknown |= count == 0 || stride == 0;
      offsets =
          offsets.stream()
              .flatMap(
                  first ->
                      IntStream.range(0, stride == 0 ? 1 : count).mapToObj(i -> first + i * stride))
              .toList();
    }
    for (int offset : offsets) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      int end = Math.min(whole.length(), offset + Math.min(LONGEST_NAME, item.size().orElse(0)));
      for (int at = offset; at < end && whole.byteAt(at) != Image.UNDEFINED; at++) {
        bytes.write(whole.byteAt(at));
      }
      inflow.texts.add(target.codePage().decode(bytes.toByteArray()));
    }
  }

  /** Whether it only clears the item, which leaves no name to call. */
  private static boolean blanks(Reference write) {
    ParserRuleContext statement = write.node().getParent();
    if (statement instanceof InitializeStatementContext initialize) {
      return initialize.initializeReplacement().isEmpty();
    }
    if (!(statement instanceof MoveStatementContext move)
        || move.from == null
        || isPart(write.node())) {
      return false;
    }
    int source = move.from.getStart().getType();
    return source == CobolLexer.SPACE || source == CobolLexer.LOW_VALUE;
  }

  private void addWrite(Inflow inflow, DataItem item, Reference write) {
    ParserRuleContext statement = write.node().getParent();
    if (statement instanceof MoveStatementContext move
        && move.from != null
        && !write.implied()
        && move.CORRESPONDING() == null
        && !isPart(write.node())) {
      addOperand(inflow, move.from);
    } else if (statement instanceof SetStatementContext set && set.setValue() != null) {
      SetValueContext value = set.setValue();
      if (value.TRUE() != null || value.FALSE() != null) {
        addCondition(inflow, item, write.node().getStart().getText(), value.TRUE() != null);
      } else if (value.ENTRY() != null && value.operand() != null) {
        addOperand(inflow, value.operand());
      } else if (value.getStart().getType() != CobolLexer.NULL) {
        addOperand(inflow, value);
      }
    } else {
      inflow.unknown = true;
    }
  }

  private void addOperand(Inflow inflow, ParserRuleContext operand) {
    Symbol source = wholeItem(operand);
    if (source != null) {
      inflow.items.add(source);
    } else {
      addText(inflow, ProgramUnits.quotedText(operand));
    }
  }

  /** The item or constant that an operand stands for in full; null if it is anything else. */
  @Nullable Symbol wholeItem(ParserRuleContext operand) {
    ParserRuleContext node = operand;
    while (!(node instanceof IdentifierContext)
        && node.getChildCount() == 1
        && node.getChild(0) instanceof ParserRuleContext child) {
      node = child;
    }
    return node instanceof IdentifierContext name && name.dataName() != null && !isPart(name)
        ? parsed.symbol(name)
        : null;
  }

  private static boolean isPart(ParserRuleContext name) {
    return name instanceof IdentifierContext identifier && identifier.referenceModifier() != null;
  }

  private static void addCondition(Inflow inflow, DataItem item, String name, boolean toTrue) {
    Value value = null;
    for (Condition condition : item.conditions()) {
      if (name.equalsIgnoreCase(condition.name()) && !condition.ranges().isEmpty()) {
        value = toTrue ? condition.ranges().get(0).from() : condition.falseValue();
      }
    }
    boolean isBlank =
        value != null && value.source().toUpperCase(Locale.ROOT).matches("SPACES?|LOW-VALUES?");
    addText(
        inflow,
        value == null || value.kind() == Value.Kind.ALL ? null : isBlank ? "" : value.text());
  }
}
