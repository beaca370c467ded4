package dev.cobtree.output.rewrite;

import dev.cobtree.ParseResult;
import dev.cobtree.dialect.Dialect;
import dev.cobtree.dialect.Feature;
import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.model.Comment;
import dev.cobtree.model.CopybookUse;
import dev.cobtree.model.Location;
import dev.cobtree.model.SourceFormat;
import dev.cobtree.preprocess.text.MappedText;
import dev.cobtree.preprocess.text.Mark;
import dev.cobtree.source.Span;
import dev.cobtree.source.encoding.Encodings;
import dev.cobtree.syntax.parse.SyntaxTree;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;

/**
 * Writes the continuous text as source again, with its comments and what the compiler must know.
 */
public final class SourceRewriter {
  /** The lines that can give a compiler an option. A dialect gets the first that it has. */
  private static final List<Map.Entry<Feature, String>> OPTION_LINES =
      List.of(
          Map.entry(Feature.HP_COMMAND, "$CONTROL "),
          Map.entry(Feature.QUESTION_DIRECTIVE, "?"),
          Map.entry(Feature.DOLLAR_DIRECTIVE, "$SET "),
          Map.entry(Feature.OPTIONS_LINE, "@OPTIONS "),
          Map.entry(Feature.CBL_LINE, "CBL "),
          Map.entry(Feature.PROCESS_LINE, "PROCESS "));

  private final ParseResult parsed;
  private final SyntaxTree syntax;
  private final SourceFormat format;
  private final MappedText mapped;
  private final String text;
  private final LineWriter writer;

  private final BitSet areaA;

  /** Offsets in the continuous text, of what is not written as program text. */
  private final BitSet commentEntries = new BitSet();

  private final BitSet embeddedComments = new BitSet();
  private final BitSet includes = new BitSet();
  private int nextMark;

  public SourceRewriter(ParseResult parsed, SourceFormat format) {
    this.parsed = parsed;
    this.format = format;
    syntax = parsed.context().tree();
    mapped = syntax.text();
    text = mapped.toString();
    boolean countsBytes =
        parsed.encoding().equals(StandardCharsets.UTF_8)
            && syntax.dialect().source().countsUtf8Bytes();
    Charset encoding =
        Encodings.isEbcdic(parsed.encoding()) ? StandardCharsets.UTF_8 : parsed.encoding();
    writer = new LineWriter(format, encoding, countsBytes);

    areaA = AreaA.in(parsed.tree());
    classifyTokens();
  }

  public String write() {
    List<Integer> starts = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    for (int start = 0; start < text.length(); start = endOfLine(start) + 1) {
      int first = skipSpaces(start, endOfLine(start));
      if (first < endOfLine(start)) {
        starts.add(start);
        places.add(mapped.span(first));
      }
    }
    CommentQueue comments = new CommentQueue(parsed, places);
    writeVariables();
    for (int line = 0; line < starts.size(); line++) {
      writeMarks(starts.get(line));
      writeComments(comments.before(line));
      writeLine(starts.get(line), endOfLine(starts.get(line)));
      writeComments(comments.after(line));
    }
    writeMarks(text.length());
    writeComments(comments.rest());
    return writer.text();
  }

  /** The tokens that the new source must give. */
  public List<Token> tokensKept() {
    return parsed.tokens().stream()
        .filter(token -> !includes.get(Math.max(0, token.getStartIndex())))
        .toList();
  }

  private void classifyTokens() {
    Set<Location> found = new HashSet<>();
    for (CopybookUse use : parsed.copybooks()) {
      if (use.file() != null) {
        found.add(use.location());
      }
    }
    List<Token> tokens = parsed.tokens();
    int blockStart = -1;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (blockStart >= 0) {
        int gap = tokens.get(i - 1).getStopIndex() + 1;
        for (int at = gap; at < Math.min(text.length(), token.getStartIndex()); at++) {
          embeddedComments.set(at, text.charAt(at) > ' ');
        }
      }
      if (token.getType() == CobolLexer.COMMENT_ENTRY) {
        commentEntries.set(token.getStartIndex(), token.getStopIndex() + 1);
      } else if (token.getType() == CobolLexer.EXEC) {
        blockStart = i;
      } else if (token.getType() == CobolLexer.END_EXEC && blockStart >= 0) {
        // The member's text follows, so a precompiler must not include it again.
        if (found.contains(parsed.location(tokens.get(blockStart)))) {
          Token period = tokens.get(i + 1);
          boolean isOwn = period.getType() == CobolLexer.DOT && isInDataDivision(blockStart);
          includes.set(
              tokens.get(blockStart).getStartIndex(), (isOwn ? period : token).getStopIndex() + 1);
        }
        blockStart = -1;
      }
    }
  }

  /** Among statements, the period after a block ends a sentence and must stay. */
  private boolean isInDataDivision(int tokenIndex) {
    return tokenIndex == 0 || syntax.tokens().get(tokenIndex - 1).getType() == CobolLexer.DOT;
  }

  /** Directives are gone from the text, but entries may still name their variables. */
  private void writeVariables() {
    Map<String, String> unwritten = new HashMap<>(syntax.variables());
    for (Token token : unwritten.isEmpty() ? List.<Token>of() : parsed.tokens()) {
      String name =
          token.getType() == CobolLexer.WORD ? token.getText().toUpperCase(Locale.ROOT) : "";
      String value = unwritten.remove(name);
      if (value != null) {
        writer.directive(">>DEFINE CONSTANT " + name + " AS " + value);
      }
    }
  }

  private void writeLine(int lineStart, int lineEnd) {
    int start = skipSpaces(lineStart, lineEnd);
    int indent = start - lineStart;
    while (start < lineEnd) {
      writeMarks(start);

      int end = start + 1;
      boolean isComment = embeddedComments.get(start) || includes.get(start);
      boolean hasEntry = false;
      while (end < lineEnd && (embeddedComments.get(start) || !beginsPiece(end, isComment))) {
        hasEntry |= commentEntries.get(end);
        end++;
      }
      String piece = text.substring(start, end).stripTrailing();
      if (isComment) {
        writer.comment(" " + piece);
      } else if (hasEntry) {
        writer.commentEntry(piece);
      } else if (areaA.get(start)) {
        writer.programText(0, piece);
      } else {
        writer.programText(
            indent
                + (mapped.hasAreasAt(start)
                    ? Math.max(0, LineWriter.AREA_B - indent)
                    : freeShift(indent)),
            piece);
      }
      start = skipSpaces(end, lineEnd);
    }
  }

  /** Free-format text keeps its steps of indentation, unless it leaves room for the areas. */
  private static int freeShift(int indent) {
    return indent >= 11 ? -7 : indent >= LineWriter.AREA_B ? 0 : LineWriter.AREA_B - indent;
  }

  private boolean beginsPiece(int at, boolean inComment) {
    return areaA.get(at) || embeddedComments.get(at) || includes.get(at) != inComment;
  }

  private int endOfLine(int start) {
    int end = text.indexOf('\n', start);
    return end < 0 ? text.length() : end;
  }

  private int skipSpaces(int from, int end) {
    int at = from;
    while (at < end && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  private void writeMarks(int upTo) {
    List<Mark> marks = mapped.marks();
    for (; nextMark < marks.size() && marks.get(nextMark).offset() <= upTo; nextMark++) {
      Mark mark = marks.get(nextMark);
      if (mark.kind() == Mark.Kind.COMPILER_OPTION) {
        writeOption(mark.text());
      } else if (mark.kind() == Mark.Kind.MISSING_TEXT && !followsInclude(mark.offset())) {
        writer.comment(" Not found, so not expanded. Any library or REPLACING is left out.");
        boolean isWord = mark.text().matches("[\\w-]+");
        writer.programText(
            LineWriter.AREA_B, "COPY " + (isWord ? mark.text() : '"' + mark.text() + '"') + ".");
      }
    }
  }

  /** An EXEC SQL INCLUDE whose member is missing is still in the text. */
  private boolean followsInclude(int offset) {
    String before = text.substring(Math.max(0, offset - 200), offset).toUpperCase(Locale.ROOT);
    String name = Pattern.quote(mapped.marks().get(nextMark).text().toUpperCase(Locale.ROOT));
    return before.matches("(?s).*INCLUDE\\s+['\"]?" + name + "['\"]?\\s+END-EXEC[\\s.]*");
  }

  private void writeOption(String option) {
    Dialect dialect = syntax.dialect();
    if (option.matches("SOURCE-?FORMAT.*")) {
      return;
    }
    for (Map.Entry<Feature, String> line : OPTION_LINES) {
      if (dialect.has(line.getKey())) {
        writer.directive(line.getValue() + option);
        return;
      }
    }
    writer.comment(" Compiler option: " + option);
  }

  private void writeComments(List<Comment> some) {
    for (Comment comment : some) {
      String written = comment.text().replace('\t', ' ');
      int marker =
          written.startsWith("*>") ? 2 : written.startsWith("*") || written.startsWith("/") ? 1 : 0;
      String body = written.substring(marker);
      // Behind a bare asterisk, a ">" would make a floating comment, which not every dialect has.
      writer.comment(format != SourceFormat.FREE && body.startsWith(">") ? " " + body : body);
    }
  }
}
