package dev.cobtree.syntax.lex;

import static dev.cobtree.grammar.CobolLexer.*;

import dev.cobtree.dialect.Contexts;
import dev.cobtree.dialect.Dialect;
import dev.cobtree.dialect.Feature;
import dev.cobtree.dialect.Words;
import dev.cobtree.grammar.CobolParser;
import dev.cobtree.preprocess.text.Division;
import dev.cobtree.preprocess.text.DivisionTracker;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Decides, for each word that the lexer took for a keyword, whether it is one in the dialect and in
 * its place. Those that are not become names.
 */
public final class KeywordFilter {
  private static final Map<String, boolean[]> RESERVED_TYPES = new ConcurrentHashMap<>();

  private final TokenList tokens;
  private final Dialect dialect;
  private final Words words;
  private final boolean[] reservedTypes;
  private final Findings findings;

  /** The keywords of any dialect that the program declares as names. */
  private final ScopedNames declared;

  /** The phrases that the current XML or JSON statement has had. */
  private final Set<String> markupPhrases = new HashSet<>();

  /** The statement, paragraph or kind of entry that the current token is in. */
  private String context = "";

  private String entryKind = "ENTRY-LEVEL";
  private final DivisionTracker division = new DivisionTracker();

  /** Whether names may be declared in text that we do not have. */
  private boolean incomplete;

  /** Whether the text is a copybook or fragment, whose names are all declared elsewhere. */
  private final boolean fragment;

  private boolean inSqlType;

  private KeywordFilter(TokenList tokens, Dialect dialect, String startRule, Findings findings) {
    this.tokens = tokens;
    this.findings = findings;
    declared = new ScopedNames(tokens);
    this.dialect = dialect;
    words = dialect.words();
    reservedTypes = reservedTypes(dialect);
    fragment = !startRule.equals(StartRules.PROGRAMS);
    incomplete = fragment;
    if (startRule.startsWith("screen") || startRule.startsWith("report")) {
      entryKind = startRule.startsWith("screen") ? "SCREEN" : "REPORT";
    } else if (incomplete && !tokens.isLevelNumber(0)) {
      context = "ENTRY-LEVEL";
    }
  }

  public static void settle(
      TokenList tokens, Dialect dialect, String startRule, Findings findings) {
    new KeywordFilter(tokens, dialect, startRule, findings).run();
  }

  private static boolean[] reservedTypes(Dialect dialect) {
    boolean[] reserved = RESERVED_TYPES.get(dialect.name());
    if (reserved == null) {
      reserved = new boolean[TokenTypes.COUNT];
      Words standard = Dialect.standard().words();
      for (int type = 1; type < reserved.length; type++) {
        String word = TokenTypes.spelling(type);
        boolean spellingsAlike =
            TokenTypes.hasOneSpelling(type) || type == ZERO || type == SPACE || type == THRU;
        reserved[type] =
            spellingsAlike && dialect.words().isReserved(word) && standard.isReserved(word);
      }
      RESERVED_TYPES.put(dialect.name(), reserved);
    }
    return reserved;
  }

  private void run() {
    for (int i = 0; i < tokens.size(); i++) {
      CobolToken token = tokens.get(i);
      int type = token.getType();
      // No copybook among the statements can declare a data item.
      incomplete |= (token.followsGap() || type == COPY) && !inProcedure();
      if (TokenTypes.isKeyword(type)) {
        int before = tokens.type(i - 1);
        boolean plain =
            reservedTypes[type]
                && before != FUNCTION
                && before != PROGRAM
                && !mayBeDeclaredAt(i, before);
        if (plain || isKeyword(i, token)) {
          follow(i, type);
        } else {
          token.setType(WORD);
          token.set(CobolToken.DEMOTED);
        }
      } else if (type == DOT) {
        inSqlType = false;
        context = inProcedure() ? "" : context;
      } else if (type == IMPLIED_END) {
        declared.followKeyword(i, type);
      } else if (TokenTypes.isVendorKeyword(type) && TokenTypes.isVerb(type)) {
        context = TokenTypes.spelling(type);
      } else if (!inProcedure() && tokens.isLevelNumber(i)) {
        declared.followLevel(i);
        context = entryKind;
        division.assume(Division.DATA);
      } else if (type == COPY) {
        context = "COPY";
      }
    }
  }

  private boolean mayBeDeclaredAt(int i, int before) {
    return before == DOT
        ? TokenTypes.identifiesProgram(tokens.type(i - 2))
        : !inProcedure() && tokens.isLevelNumber(i - 1);
  }

  private void follow(int i, int type) {
    int before = tokens.type(i - 1);
    if (type == SUPPRESS) {
      markupPhrases.add("SUPPRESS");
    } else if (type == GENERATE || type == PARSE) {
      markupPhrases.clear();
    }
    division.follow(before, type);
    declared.followKeyword(i, type);
    inSqlType |= type == TYPE && before == SQL;
    if (type == DIVISION) {

      context = TokenTypes.spelling(before);
    } else if (type == SECTION && !inProcedure()) {
      entryKind = before == SCREEN ? "SCREEN" : before == REPORT ? "REPORT" : "ENTRY-LEVEL";
    } else if (TokenTypes.identifiesProgram(type)) {

      context = type == METHOD_ID ? "METHOD-ID" : "PROGRAM-ID";
    } else if (TokenTypes.isHeaderWord(type)
        || (before == DOT && (type == OPTIONS || type == OBJECT || type == FACTORY))) {
      if (!inProcedure() && (type == SELECT || tokens.type(i + 1) == DOT)) {
        division.assume(Division.ENVIRONMENT);
      } else if (inEnvironment()) {
        division.assume(Division.DATA);
      }
      context = TokenTypes.spelling(type);
    } else if ((TokenTypes.isVerb(type) || type == USE)
        && (inProcedure() || before == DOT)
        && !continuesVerb(i, type)) {
      if (incomplete && !inEnvironment()) {
        division.assume(Division.PROCEDURE);
      }
      context = TokenTypes.spelling(type);
    } else if (type == DEPENDENCY) {
      context = "RECORD";
    }
  }

  private boolean continuesVerb(int i, int type) {
    int next = tokens.type(i + 1);
    return (inMarkup()
            && (type == GENERATE
                || type == SUPPRESS
                || (type == JSON && next != GENERATE && next != PARSE)))
        || (type == NEXT && context.equals("READ"))
        || (type == EXCLUSIVE && tokens.type(i - 1) == OPEN);
  }

  private boolean isKeyword(int i, CobolToken token) {
    String word = token.upperText();
    int before = tokens.type(i - 1);
    if (token.getType() == PLACEHOLDER) {
      return standsForClause(i);
    }
    if (namesProgramOrFunction(i, before)) {
      return before == FUNCTION
          && (token.getType() == ALL
              || TokenTypes.first(CobolParser.RULE_functionName).contains(token.getType()));
    }
    if (isDeclaration(i, word, before)) {
      declared.add(token);
      return false;
    }
    if (words.isReserved(word)) {
      // A reserved word that was wrongly declared is reported there, and not at each use.
      boolean standard = Dialect.standard().words().isReserved(word);
      return standard || (!declared.contains(word) && used(word, token));
    }
    boolean known = words.isContextual(word);
    if (known && hasVendorMeaning(i, token.getType(), before)) {
      return true;
    }
    String previous = TokenTypes.spelling(before);
    if (Contexts.isKeywordAfter(previous, word)
        || Contexts.isKeywordAfter(
            TokenTypes.spelling(tokens.type(i - 2)) + "+" + previous, word)) {
      return (known || !declared.contains(word))
          && (before != IN || !declared.contains(word))
          && used(word, token);
    }
    boolean header = !inProcedure() && tokens.type(i + 1) == SECTION;
    if (Contexts.confines(word) && !Contexts.isKeywordIn(context, word) && !header) {
      return false;
    }
    if (known && (before == WITH || before == NO || header)) {
      return used(word, token);
    }
    if (known && beginsMarkupPhrase(word, before)) {
      return used(word, token);
    }
    if (declared.contains(word) || wantsName(before)) {
      return false;
    }
    if (token.getType() == SPECIAL_REGISTER) {
      return known;
    }
    return (known || isForeignKeyword(i, token, before)) && used(word, token);
  }

  /** Places that only one vendor has for a word, and where the others take it for a name. */
  private boolean hasVendorMeaning(int i, int type, int before) {
    return switch (type) {
      case FORMAT ->
          context.equals("SELECT")
              && before != TO
              && before != IS
              && dialect.has(Feature.PRESENTATION_CLAUSE);
      case CONVERSION -> before == WITH && dialect.has(Feature.CONVERSION_PHRASE);
      case TRANSACTION ->
          (before == START || before == COMMIT || before == ROLLBACK || context.equals("USE"))
              && dialect.has(Feature.WHOLE_TRANSACTION)
              && !declared.contains("TRANSACTION");

      case EVENT ->
          before == ACCEPT && dialect.has(Feature.ACCEPTED_EVENT) && !declared.contains("EVENT");
      case ENCODING ->
          context.equals("ENTRY-LEVEL")
              && before == PICTURE_STRING
              && dialect.has(Feature.ENCODING_CLAUSE);
      case AS ->
          inProcedure()
              && TokenTypes.endsOperand(before)
              && tokens.type(i + 1) == WORD
              && dialect.has(Feature.OBJECT_VIEW);
      default -> false;
    };
  }

  /** NAME is a common data name, and also begins a phrase. It does so once, where one can begin. */
  private boolean beginsMarkupPhrase(String word, int before) {
    boolean afterPhrase =
        TokenTypes.endsOperand(before)
            || before == DETAIL
            || before == ATTRIBUTES
            || before == XML_DECLARATION;
    return inMarkup()
        && afterPhrase
        && !markupPhrases.contains("SUPPRESS")
        && markupPhrases.add(word);
  }

  private boolean inMarkup() {
    return context.equals("XML") || context.equals("JSON");
  }

  /** Elsewhere a placeholder stands for a name, and is read as one. */
  private boolean standsForClause(int i) {
    boolean clause =
        tokens.type(i - 2) == I_O_CONTROL
            || (!inProcedure() && tokens.isLevelNumber(i - 2) && tokens.type(i - 1) == WORD);
    if (clause) {
      tokens.get(i + 1).set(CobolToken.FOLLOWS_GAP);
    }
    return clause;
  }

  private boolean used(String word, CobolToken token) {
    if (!Dialect.standard().words().isReserved(word)
        && token.getType() != SPECIAL_REGISTER
        && !inSqlType) {
      findings.add(new KeywordUse(word, token));
    }
    return true;
  }

  private boolean namesProgramOrFunction(int i, int before) {
    int twoBefore = tokens.type(i - 2);
    return switch (before) {
      case DOT ->
          TokenTypes.identifiesProgram(twoBefore) && tokens.type(i) != GET && tokens.type(i) != SET;
      case PROGRAM -> twoBefore == END;
      case FUNCTION -> twoBefore != EXIT && twoBefore != SELECTED;
      default -> false;
    };
  }

  private boolean isDeclaration(int i, String word, int before) {
    int type = tokens.type(i);
    int next = tokens.type(i + 1);
    boolean reserved = words.isReserved(word);
    if (inProcedure() || (incomplete && before == DOT && !inEnvironment())) {
      boolean header = before == DOT && (next == DOT || next == SECTION);
      CobolToken token = tokens.get(i);
      boolean statement = TokenTypes.isVerb(type) || TokenTypes.isScopeTerminator(type);
      boolean placed = token.hasAreas() ? token.isInAreaA() : !words.isKeyword(word);
      return header
          && !reserved
          && (!statement || placed || next == SECTION)
          && (inProcedure() || !words.isKeyword(word));
    }
    if (tokens.isLevelNumber(i - 1)) {
      if (!entryKind.equals("ENTRY-LEVEL")) {
        return !reserved && !Contexts.isKeywordIn(entryKind, word);
      }
      return !reserved
          || !(type == FILLER || type == CONSTANT || TokenTypes.beginsDataClause(type));
    }
    boolean index =
        (before == BY && tokens.type(i - 2) == INDEXED)
            || (before == INDEXED && context.equals("ENTRY-LEVEL"));
    return !reserved
        && (index
            || before == SELECT
            || before == FD
            || before == SD
            || before == CD
            || before == RD);
  }

  /** Whether only a name can follow this token. */
  private boolean wantsName(int before) {
    return switch (before) {
      case OF,
          IN,
          THRU,
          PERFORM,
          GO,
          REDEFINES,
          RENAMES,
          INTO,
          UPON,
          MOVE,
          ACCEPT,
          DISPLAY,
          READ,
          WRITE,
          START,
          LEFT_PARENTHESIS,
          DEPENDING ->
          !(before == DISPLAY && !inProcedure());
      case TO -> context.equals("GO") || context.equals("MOVE");
      default -> false;
    };
  }

  /**
   * Whether an undeclared word is meant as another dialect's keyword. To say whose it is helps more
   * than to take it for a name.
   */
  private boolean isForeignKeyword(int i, CobolToken token, int before) {
    int type = token.getType();
    if (!Dialect.anyHasKeyword(token.upperText())) {
      return false;
    }
    boolean afterOperator =
        switch (before) {
          case TO,
              FROM,
              BY,
              GIVING,
              USING,
              AND,
              OR,
              NOT,
              WHEN,
              UNTIL,
              ON,
              IS,
              KEY,
              EQUALS_SIGN,
              GREATER_SIGN,
              LESS_SIGN,
              PLUS_SIGN,
              MINUS_SIGN,
              ASTERISK,
              SLASH,
              VARYING ->
              true;
          case CONTINUE, EXIT, GOBACK, CALL -> false;
          default -> TokenTypes.isVerb(before);
        };
    if (!inProcedure()) {
      boolean usage = before == IS && tokens.type(i - 2) == USAGE;
      boolean header = before == DOT && tokens.beginsHeader(i);
      return inEnvironment() ? header : usage || !afterOperator;
    }
    boolean statement = TokenTypes.isVerb(type) || TokenTypes.isScopeTerminator(type);
    // A missing copybook may declare any name, but hardly a verb where a statement can begin.
    boolean placed =
        before == DOT
            || before == WITH
            || token.is(CobolToken.FIRST_ON_LINE)
            || (!fragment
                && (TokenTypes.endsOperand(before)
                    || TokenTypes.isScopeTerminator(before)
                    || before == ELSE
                    || before == THEN));
    return !afterOperator
        && (!incomplete
            || TokenTypes.isScopeTerminator(type)
            || (placed && (statement || before == WITH)));
  }

  private boolean inProcedure() {
    return division.is(Division.PROCEDURE);
  }

  private boolean inEnvironment() {
    return division.is(Division.ENVIRONMENT);
  }
}
