package dev.cobtree.detect;

import dev.cobtree.dialect.Dialect;
import dev.cobtree.dialect.Feature;
import dev.cobtree.model.SourceFormat;
import dev.cobtree.preprocess.Preprocessed;
import dev.cobtree.preprocess.copy.CopybookCache;
import dev.cobtree.preprocess.format.FormatDetector;
import dev.cobtree.source.RefusedInput;
import dev.cobtree.source.Settings;
import dev.cobtree.source.SourceFile;
import dev.cobtree.syntax.ParseAttempt;
import dev.cobtree.syntax.lex.StartRules;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a source file into a tree, and chooses the format, dialect and rule that are not named. */
public final class Detector {
  /** Longer texts are not read again on the chance that a guess was wrong. */
  private static final int RETRY_SIZE = 1 << 20;

  private final SourceFile file;
  private final Settings settings;
  private final CopybookCache copybooks;
  private final Map<SourceFormat, Preprocessed> sameInAllDialects =
      new EnumMap<>(SourceFormat.class);
  private List<Dialect> candidates = List.of();
  private int passes;

  /**
   * What was read.
   *
   * @param rivals other dialects that fit as well as the one that was guessed
   * @param passes how often the parser ran
   */
  public record Result(ParseAttempt reading, List<Dialect> rivals, int passes) {}

  private Detector(SourceFile file, Settings settings, CopybookCache copybooks) {
    this.file = file;
    this.settings = settings;
    this.copybooks = copybooks;
  }

  public static Result read(SourceFile file, Settings settings, CopybookCache copybooks) {
    Detector frontEnd = new Detector(file, settings, copybooks);
    ParseAttempt reading = frontEnd.inBestFormat();
    List<Dialect> rivals = new ArrayList<>(frontEnd.candidates);
    return new Result(
        reading, rivals.remove(reading.dialect()) ? rivals : List.of(), frontEnd.passes);
  }

  private ParseAttempt inBestFormat() {
    SourceFormat named = settings.format();
    if (named != null) {
      return inBestDialect(named);
    }
    String dialect = settings.dialect();
    boolean terminal =
        dialect != null && Dialect.named(dialect).clues().contains("terminal-format");
    FormatDetector.Guess guess =
        FormatDetector.detect(file, terminal ? SourceFormat.TERMINAL : SourceFormat.FIXED);
    if (guess.format() == SourceFormat.TERMINAL && !terminal && guess.doubt() >= 0) {
      // What looks like an indicator may be an operator that begins a line.
      ParseAttempt free = tryFormat(SourceFormat.FREE);
      if (free != null && free.syntaxErrors() == 0) {
        noteFormat(
            free, guess.doubt(), "parses with this character as an operator, not an indicator");
        return free;
      }
    }
    ParseAttempt first = inBestDialect(guess.format());
    List<Dialect> firstCandidates = candidates;
    for (SourceFormat format :
        List.of(
            SourceFormat.FIXED, SourceFormat.VARIABLE, SourceFormat.FREE, SourceFormat.TERMINAL)) {
      if (format != guess.format() && guess.allows(format) && mayRetry(first)) {
        ParseAttempt other = tryFormat(format);
        if (other != null && other.syntaxErrors() == 0 && keepsTheProgram(other, first)) {
          noteFormat(other, 0, "has errors in " + guess.format() + " format");
          return other;
        }
      }
    }
    candidates = firstCandidates;
    if (guess.doubt() >= 0 && guess.format() != SourceFormat.TERMINAL) {
      noteFormat(
          first,
          guess.doubt(),
          guess.format() == SourceFormat.FREE
              ? "has text left of column 7"
              : "has text past column 72");
    }
    return first;
  }

  /** A format that takes lines for comments has no errors in them, which does not make it right. */
  private static boolean keepsTheProgram(ParseAttempt other, ParseAttempt first) {
    return other.tokens().size() > 1
        && !other.source().findings().containsKey(Feature.CONDITIONAL_LINE)
        && (other.rule().equals(StartRules.PROGRAMS) || !first.rule().equals(StartRules.PROGRAMS));
  }

  private @Nullable ParseAttempt tryFormat(SourceFormat format) {
    try {
      return inBestDialect(format);
    } catch (RefusedInput wrongFormat) {
      return null;
    }
  }

  private void noteFormat(ParseAttempt reading, int offset, String reason) {
    reading
        .diagnostics()
        .note(
            "format-guessed",
            file.location(offset),
            "read in "
                + reading.source().format()
                + " format, since the file "
                + reason
                + "; if that is wrong, name the format with --format");
  }

  private ParseAttempt inBestDialect(SourceFormat format) {
    String named = settings.dialect();
    if (named != null) {
      return withBestRule(lex(format, Dialect.named(named), settings.rule()));
    }
    // In standard COBOL every vendor's keyword stands out, which makes it the best first reading.
    ParseAttempt reading = lex(format, Dialect.standard(), settings.rule());
    DialectDetector detector = new DialectDetector(reading);
    reading = withBestRule(inDialect(reading, detector.best(reading.findings()).get(0)));
    candidates = detector.best(reading.findings());
    if (!candidates.contains(reading.dialect())) {
      ParseAttempt better = withBestRule(lex(format, candidates.get(0), settings.rule()));
      reading = better.syntaxErrors() <= reading.syntaxErrors() ? better : reading;
    }
    Dialect likeliest = reading.dialect();
    for (Dialect dialect : Dialect.all()) {
      if (dialect != likeliest && mayRetry(reading)) {
        ParseAttempt other = lex(format, dialect, reading.rule());
        if (!other.tokens().hasTypesOf(reading.tokens())
            && parse(other).syntaxErrors() < reading.syntaxErrors()) {
          reading = other;
        }
      }
    }
    return reading;
  }

  private ParseAttempt inDialect(ParseAttempt reading, Dialect dialect) {
    return dialect == reading.dialect()
        ? reading
        : lex(reading.source().format(), dialect, settings.rule());
  }

  private ParseAttempt withBestRule(ParseAttempt lexed) {
    ParseAttempt reading = parse(lexed);
    for (String rule : StartRules.OTHER_COPYBOOKS) {
      if (settings.rule() == null
          && reading.rule().equals(StartRules.COPYBOOK)
          && mayRetry(reading)) {
        ParseAttempt other =
            parse(new ParseAttempt(reading.source(), reading.dialect(), settings, rule));
        reading = other.syntaxErrors() == 0 ? other : reading;
      }
    }
    return reading;
  }

  private boolean mayRetry(ParseAttempt reading) {
    return reading.syntaxErrors() > 0 && reading.source().text().length() <= RETRY_SIZE;
  }

  private ParseAttempt lex(SourceFormat format, Dialect dialect, @Nullable String rule) {
    Preprocessed source = sameInAllDialects.get(format);
    if (source == null) {
      source = Preprocessed.of(file, format, dialect, settings, copybooks);
      if (!source.dependsOnDialect()) {
        sameInAllDialects.put(format, source);
      }
    }
    return new ParseAttempt(source, dialect, settings, rule);
  }

  private ParseAttempt parse(ParseAttempt reading) {
    passes++;
    return reading.parse();
  }
}
