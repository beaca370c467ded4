package dev.cobtree.syntax.lex;

import static dev.cobtree.grammar.CobolLexer.ACCEPT;
import static dev.cobtree.grammar.CobolLexer.ALL;
import static dev.cobtree.grammar.CobolLexer.ALLOWING;
import static dev.cobtree.grammar.CobolLexer.AND;
import static dev.cobtree.grammar.CobolLexer.ANY;
import static dev.cobtree.grammar.CobolLexer.APPROXIMATE;
import static dev.cobtree.grammar.CobolLexer.ASTERISK;
import static dev.cobtree.grammar.CobolLexer.AT;
import static dev.cobtree.grammar.CobolLexer.AT_SIGN;
import static dev.cobtree.grammar.CobolLexer.BACKGROUND;
import static dev.cobtree.grammar.CobolLexer.BACKGROUND_INTENSITY;
import static dev.cobtree.grammar.CobolLexer.BASED_STORAGE;
import static dev.cobtree.grammar.CobolLexer.BULK_ADDITION;
import static dev.cobtree.grammar.CobolLexer.BY;
import static dev.cobtree.grammar.CobolLexer.B_AND;
import static dev.cobtree.grammar.CobolLexer.B_NOT;
import static dev.cobtree.grammar.CobolLexer.B_OR;
import static dev.cobtree.grammar.CobolLexer.B_XOR;
import static dev.cobtree.grammar.CobolLexer.CALL;
import static dev.cobtree.grammar.CobolLexer.CELLS;
import static dev.cobtree.grammar.CobolLexer.CENTERED;
import static dev.cobtree.grammar.CobolLexer.CLASS_CONTROL;
import static dev.cobtree.grammar.CobolLexer.CLASS_ID;
import static dev.cobtree.grammar.CobolLexer.CLOSE;
import static dev.cobtree.grammar.CobolLexer.COLOR;
import static dev.cobtree.grammar.CobolLexer.COLOR_NAME;
import static dev.cobtree.grammar.CobolLexer.COLUMN;
import static dev.cobtree.grammar.CobolLexer.COMMIT;
import static dev.cobtree.grammar.CobolLexer.COMPONENT_MARK;
import static dev.cobtree.grammar.CobolLexer.COMPUTE;
import static dev.cobtree.grammar.CobolLexer.CONTINUE;
import static dev.cobtree.grammar.CobolLexer.CONTROL;
import static dev.cobtree.grammar.CobolLexer.CONTROL_PROPERTY;
import static dev.cobtree.grammar.CobolLexer.CONVERT;
import static dev.cobtree.grammar.CobolLexer.CREATE;
import static dev.cobtree.grammar.CobolLexer.DEBUGGING;
import static dev.cobtree.grammar.CobolLexer.DEPENDING;
import static dev.cobtree.grammar.CobolLexer.DESTROY;
import static dev.cobtree.grammar.CobolLexer.DISPLAY;
import static dev.cobtree.grammar.CobolLexer.DIVISION;
import static dev.cobtree.grammar.CobolLexer.DOT;
import static dev.cobtree.grammar.CobolLexer.ELSE;
import static dev.cobtree.grammar.CobolLexer.END;
import static dev.cobtree.grammar.CobolLexer.END_CALL;
import static dev.cobtree.grammar.CobolLexer.END_CHAIN;
import static dev.cobtree.grammar.CobolLexer.END_INQUIRE;
import static dev.cobtree.grammar.CobolLexer.END_MODIFY;
import static dev.cobtree.grammar.CobolLexer.END_WAIT;
import static dev.cobtree.grammar.CobolLexer.ENTRY_INTERFACE;
import static dev.cobtree.grammar.CobolLexer.ENTRY_NAME;
import static dev.cobtree.grammar.CobolLexer.EQUALS_SIGN;
import static dev.cobtree.grammar.CobolLexer.EXCEPTION;
import static dev.cobtree.grammar.CobolLexer.EXCLUSIVE;
import static dev.cobtree.grammar.CobolLexer.EXIT;
import static dev.cobtree.grammar.CobolLexer.EXTENDED_STORAGE;
import static dev.cobtree.grammar.CobolLexer.EXTERNAL;
import static dev.cobtree.grammar.CobolLexer.FD;
import static dev.cobtree.grammar.CobolLexer.FILE;
import static dev.cobtree.grammar.CobolLexer.FOR;
import static dev.cobtree.grammar.CobolLexer.FOREGROUND;
import static dev.cobtree.grammar.CobolLexer.FROM;
import static dev.cobtree.grammar.CobolLexer.FUNCTION;
import static dev.cobtree.grammar.CobolLexer.FUNCTION_ID;
import static dev.cobtree.grammar.CobolLexer.GENERIC;
import static dev.cobtree.grammar.CobolLexer.GIVING;
import static dev.cobtree.grammar.CobolLexer.GLOBAL;
import static dev.cobtree.grammar.CobolLexer.GOBACK;
import static dev.cobtree.grammar.CobolLexer.GREATER;
import static dev.cobtree.grammar.CobolLexer.GREATER_SIGN;
import static dev.cobtree.grammar.CobolLexer.HANDLE;
import static dev.cobtree.grammar.CobolLexer.HIGH;
import static dev.cobtree.grammar.CobolLexer.IMPLIED_END;
import static dev.cobtree.grammar.CobolLexer.IN;
import static dev.cobtree.grammar.CobolLexer.INDEXED;
import static dev.cobtree.grammar.CobolLexer.INPUT;
import static dev.cobtree.grammar.CobolLexer.INQUIRE;
import static dev.cobtree.grammar.CobolLexer.INSPECT;
import static dev.cobtree.grammar.CobolLexer.INTEGER;
import static dev.cobtree.grammar.CobolLexer.INTERFACE_ID;
import static dev.cobtree.grammar.CobolLexer.INTO;
import static dev.cobtree.grammar.CobolLexer.IS;
import static dev.cobtree.grammar.CobolLexer.I_O;
import static dev.cobtree.grammar.CobolLexer.LAST;
import static dev.cobtree.grammar.CobolLexer.LEFT_PARENTHESIS;
import static dev.cobtree.grammar.CobolLexer.LESS_SIGN;
import static dev.cobtree.grammar.CobolLexer.LEVEL_78;
import static dev.cobtree.grammar.CobolLexer.LEVEL_88;
import static dev.cobtree.grammar.CobolLexer.LINE;
import static dev.cobtree.grammar.CobolLexer.LOCK;
import static dev.cobtree.grammar.CobolLexer.LOCK_VERB;
import static dev.cobtree.grammar.CobolLexer.LOW;
import static dev.cobtree.grammar.CobolLexer.MESSAGES;
import static dev.cobtree.grammar.CobolLexer.METHOD_ID;
import static dev.cobtree.grammar.CobolLexer.MINUS_SIGN;
import static dev.cobtree.grammar.CobolLexer.MODIFY;
import static dev.cobtree.grammar.CobolLexer.NATIVE_2;
import static dev.cobtree.grammar.CobolLexer.NATIVE_4;
import static dev.cobtree.grammar.CobolLexer.NATIVE_8;
import static dev.cobtree.grammar.CobolLexer.NEXT;
import static dev.cobtree.grammar.CobolLexer.NO;
import static dev.cobtree.grammar.CobolLexer.NOT;
import static dev.cobtree.grammar.CobolLexer.OBJECT_STORAGE;
import static dev.cobtree.grammar.CobolLexer.OCCURS;
import static dev.cobtree.grammar.CobolLexer.OF;
import static dev.cobtree.grammar.CobolLexer.ON;
import static dev.cobtree.grammar.CobolLexer.ON_VERB;
import static dev.cobtree.grammar.CobolLexer.OPEN;
import static dev.cobtree.grammar.CobolLexer.OR;
import static dev.cobtree.grammar.CobolLexer.OUTPUT;
import static dev.cobtree.grammar.CobolLexer.OVERFLOW;
import static dev.cobtree.grammar.CobolLexer.PERFORM;
import static dev.cobtree.grammar.CobolLexer.PICTURE_STRING;
import static dev.cobtree.grammar.CobolLexer.PIXELS;
import static dev.cobtree.grammar.CobolLexer.PLUS_SIGN;
import static dev.cobtree.grammar.CobolLexer.POSITION;
import static dev.cobtree.grammar.CobolLexer.POSITIONING;
import static dev.cobtree.grammar.CobolLexer.PREVIOUS;
import static dev.cobtree.grammar.CobolLexer.PRIORITY;
import static dev.cobtree.grammar.CobolLexer.PROGRAM_ID;
import static dev.cobtree.grammar.CobolLexer.RADIX_NUMBER;
import static dev.cobtree.grammar.CobolLexer.READ;
import static dev.cobtree.grammar.CobolLexer.RECEIVE_CONTROL;
import static dev.cobtree.grammar.CobolLexer.REDEFINES;
import static dev.cobtree.grammar.CobolLexer.REPLY;
import static dev.cobtree.grammar.CobolLexer.RESIDENT;
import static dev.cobtree.grammar.CobolLexer.ROLLBACK;
import static dev.cobtree.grammar.CobolLexer.SCREEN;
import static dev.cobtree.grammar.CobolLexer.SD;
import static dev.cobtree.grammar.CobolLexer.SECTION;
import static dev.cobtree.grammar.CobolLexer.SELECT;
import static dev.cobtree.grammar.CobolLexer.SELECTED;
import static dev.cobtree.grammar.CobolLexer.SET;
import static dev.cobtree.grammar.CobolLexer.SHARED;
import static dev.cobtree.grammar.CobolLexer.SLASH;
import static dev.cobtree.grammar.CobolLexer.START;
import static dev.cobtree.grammar.CobolLexer.SYNCDEPTH;
import static dev.cobtree.grammar.CobolLexer.THEN;
import static dev.cobtree.grammar.CobolLexer.THREAD;
import static dev.cobtree.grammar.CobolLexer.THREAD_LOCAL;
import static dev.cobtree.grammar.CobolLexer.THREAD_LOCAL_STORAGE;
import static dev.cobtree.grammar.CobolLexer.THRU;
import static dev.cobtree.grammar.CobolLexer.TIMES;
import static dev.cobtree.grammar.CobolLexer.TO;
import static dev.cobtree.grammar.CobolLexer.UNIT;
import static dev.cobtree.grammar.CobolLexer.UNTIL;
import static dev.cobtree.grammar.CobolLexer.UPON;
import static dev.cobtree.grammar.CobolLexer.USAGE;
import static dev.cobtree.grammar.CobolLexer.USING;
import static dev.cobtree.grammar.CobolLexer.VALUE;
import static dev.cobtree.grammar.CobolLexer.WAIT;
import static dev.cobtree.grammar.CobolLexer.WAIT_VERB;
import static dev.cobtree.grammar.CobolLexer.WHEN;
import static dev.cobtree.grammar.CobolLexer.WINDOW;
import static dev.cobtree.grammar.CobolLexer.WITH;
import static dev.cobtree.grammar.CobolLexer.WORD;

import dev.cobtree.dialect.Dialect;
import dev.cobtree.dialect.Feature;
import dev.cobtree.dialect.Words;
import dev.cobtree.preprocess.text.Division;
import dev.cobtree.preprocess.text.DivisionTracker;

/**
 * Makes keywords of the {@link VendorWords} that stand where their vendor has them. In a dialect
 * that lacks one, that takes a place where a name would make no sense.
 */
public final class VendorWordFilter {
  private final TokenList tokens;
  private final Words words;
  private final Findings findings;
  private final ScopedNames declared;
  private final ControlFilter controls;
  private final DivisionTracker division = new DivisionTracker();
  private final boolean fragment;
  private final boolean callHasNotOnOverflow;
  private final boolean hasRadixNumbers;
  private final boolean hasComponents;

  /** The first word of the current statement. */
  private int verb;

  /** Whether the current ACCEPT or DISPLAY has had a screen position. */
  private boolean positioned;

  /** The verb of the sentence's last ON OVERFLOW. In a CALL, that phrase means ON EXCEPTION. */
  private int overflowVerb;

  private boolean inScreen;
  private boolean inReceiveControl;

  /** How well a place suits a keyword. */
  private enum Fit {
    NONE,
    /** A name could stand there too. */
    POSSIBLE,
    CERTAIN;

    static Fit of(boolean certain, boolean possible) {
      return certain ? CERTAIN : possible ? POSSIBLE : NONE;
    }
  }

  private VendorWordFilter(TokenList tokens, Dialect dialect, String startRule, Findings findings) {
    this.tokens = tokens;
    this.findings = findings;
    words = dialect.words();
    hasComponents = dialect.has(Feature.COMPONENT_MEMBER);
    hasRadixNumbers = dialect.has(Feature.RADIX_LITERAL);
    callHasNotOnOverflow = dialect.has(Feature.CALL_NOT_ON_OVERFLOW);
    declared = new ScopedNames(tokens);
    controls = new ControlFilter(tokens, dialect, declared, findings);
    fragment = !startRule.equals(StartRules.PROGRAMS);
    inScreen = startRule.startsWith("screen");
  }

  public static void settle(
      TokenList tokens, Dialect dialect, String startRule, Findings findings) {
    new VendorWordFilter(tokens, dialect, startRule, findings).run();
  }

  private void run() {
    for (int i = 0; i < tokens.size(); i++) {
      CobolToken token = tokens.get(i);
      if (token.getType() == WORD) {
        if (isDeclaredAt(i)) {
          declared.add(token);
          continue;
        }
        if (tokens.type(i - 1) == COMPONENT_MARK) {
          continue;
        }
        if (isRadixNumber(token)) {
          token.setType(RADIX_NUMBER);
        }
        int keyword = VendorWords.typeOf(token);
        if (keyword == WORD || !promote(i, keyword)) {
          continue;
        }
      }
      follow(i, token.getType());
    }
  }

  private boolean isDeclaredAt(int i) {
    int before = tokens.type(i - 1);
    if (inProcedure()) {
      return before == DOT && tokens.beginsProcedure(i);
    }
    if (before == SELECT
        || before == FD
        || before == SD
        || before == INDEXED
        || (before == BY && tokens.type(i - 2) == INDEXED)) {
      return true;
    }
    return tokens.isLevelNumber(i - 1) && !(inScreen && isScreenWord(i));
  }

  private boolean isRadixNumber(CobolToken token) {
    return token.length() > 2
        && token.charAt(1) == '#'
        && hasRadixNumbers
        && token.upperText().matches("B#[01]{1,64}|O#[0-7]{1,22}|[HX]#[0-9A-F]{1,16}");
  }

  /** A screen entry need have no name. */
  private boolean isScreenWord(int i) {
    int keyword = VendorWords.typeOf(tokens.get(i));
    boolean ground = keyword == FOREGROUND || keyword == BACKGROUND;
    return (ground && namesColor(i + 1))
        || ((ground || keyword == HIGH || keyword == LOW)
            && words.isKeyword(tokens.get(i).upperText()));
  }

  private boolean namesColor(int i) {
    return VendorWords.typeOf(tokens.get(i)) == COLOR_NAME;
  }

  private boolean followsGround(int i) {
    int before = tokens.type(tokens.type(i - 1) == IS ? i - 2 : i - 1);
    return before == FOREGROUND || before == BACKGROUND;
  }

  private void follow(int i, int type) {
    switch (type) {
      case DOT -> {
        verb = 0;
        overflowVerb = 0;
      }
      case INTEGER, LEVEL_78, LEVEL_88 -> {
        if (!inProcedure() && tokens.isLevelNumber(i)) {
          declared.followLevel(i);
          if (inScreen && type == INTEGER) {
            controls.settleScreenEntry(i + 1);
          }
        }
      }
      case LINE, COLUMN, POSITION, AT -> positioned = true;
      case DIVISION,
          SECTION,
          PROGRAM_ID,
          FUNCTION_ID,
          CLASS_ID,
          INTERFACE_ID,
          METHOD_ID,
          END,
          IMPLIED_END,
          FD,
          SD,
          GLOBAL -> {
        division.follow(tokens.type(i - 1), type);
        declared.followKeyword(i, type);
        if (type == SECTION || type == DIVISION) {
          inScreen = tokens.type(i - 1) == SCREEN;
          inReceiveControl = false;
        }
      }
      case RECEIVE_CONTROL -> inReceiveControl = true;
      case SELECT -> controls.settleSelectEntry(i);
      case HANDLE -> controls.settleHandleKind(i);
      case OVERFLOW -> {
        boolean negated =
            tokens.type(i - 1) == NOT || (tokens.type(i - 1) == ON && tokens.type(i - 2) == NOT);
        if (!negated) {
          overflowVerb = verb;
        } else if (overflowVerb == CALL && callHasNotOnOverflow) {
          tokens.get(i).setType(EXCEPTION);
        }
      }
      case AT_SIGN -> {
        if (hasComponents && tokens.get(i).touches(tokens.get(i + 1))) {
          tokens.get(i).setType(COMPONENT_MARK);
          tokens.get(i + 1).setType(WORD);
        }
      }
      case ON -> promoteOn(i);
      case END_CALL -> overflowVerb = 0;
      case WAIT, LOCK -> promoteThreadVerb(i, type);
      default -> {
        if (TokenTypes.isVerb(type)) {
          beginStatement(i, type);
        }
      }
    }
  }

  private void beginStatement(int i, int type) {
    if (fragment && division.is(Division.UNKNOWN) && !tokens.isLevelNumber(0)) {
      division.assume(Division.PROCEDURE);
    }
    if (inProcedure() && !(type == EXCLUSIVE && verb == OPEN) && !(type == NEXT && verb == READ)) {
      verb = type;
      positioned = false;
      controls.settleStatement(i);
    }
  }

  private void promoteThreadVerb(int i, int type) {
    int at = tokens.type(i + 1) == FOR ? i + 2 : i + 1;
    at += type == WAIT && (tokens.type(at) == LAST || tokens.type(at) == ANY) ? 1 : 0;
    if (inProcedure()
        && VendorWords.typeOf(tokens.get(at)) == THREAD
        && tokens.type(i - 1) != NO
        && !declared.contains("THREAD")) {
      verb = type == WAIT ? WAIT_VERB : LOCK_VERB;
      tokens.get(i).setType(verb);
    }
  }

  /** Only USE FOR DEBUGGING has ON before a number, which there names a paragraph. */
  private void promoteOn(int i) {
    int before = tokens.type(i - 1);
    if (inProcedure()
        && TokenTypes.isInteger(tokens.type(i + 1))
        && before != DEBUGGING
        && before != DEPENDING) {
      verb = ON_VERB;
      tokens.get(i).setType(verb);
    }
  }

  private boolean promote(int i, int keyword) {
    CobolToken token = tokens.get(i);
    String word = token.upperText();
    Fit fit =
        inProcedure() || mayBeginStatements(i, keyword)
            ? fitInStatement(i, keyword)
            : fitInEntry(i, keyword);
    boolean known = words.isKeyword(word);
    if (fit == Fit.NONE
        || (fit == Fit.POSSIBLE && !known)
        || (declared.contains(word) && !(known && isPlacedByKeyword(i, keyword)))) {
      return false;
    }
    token.setType(keyword);
    findings.add(new KeywordUse(word, token));
    return true;
  }

  private boolean isPlacedByKeyword(int i, int keyword) {
    return keyword == HANDLE
        && (!inProcedure() ? tokens.type(i - 1) != REDEFINES : tokens.type(i + 1) == IN);
  }

  private boolean mayBeginStatements(int i, int keyword) {
    return fragment
        && division.is(Division.UNKNOWN)
        && TokenTypes.isVerb(keyword)
        && tokens.type(i - 1) == DOT;
  }

  private Fit fitInEntry(int i, int keyword) {
    int before = tokens.type(i - 1);
    int next = tokens.type(i + 1);
    boolean afterUsage = before == USAGE || (before == IS && tokens.type(i - 2) == USAGE);
    boolean clause =
        tokens.isLevelNumber(i - 2)
            || before == PICTURE_STRING
            || before == TIMES
            || before == EXTERNAL
            || before == GLOBAL
            || (TokenTypes.isInteger(before) && tokens.type(i - 2) == OCCURS)
            || tokens.type(i - 2) == REDEFINES;
    return switch (keyword) {
      case BASED_STORAGE, EXTENDED_STORAGE, OBJECT_STORAGE, THREAD_LOCAL_STORAGE ->
          Fit.of(next == SECTION, keyword == EXTENDED_STORAGE);
      case CLASS_CONTROL, RECEIVE_CONTROL ->
          Fit.of(
              before == DOT
                  && next == DOT
                  && !TokenTypes.isHeaderWord(tokens.type(i - 2))
                  && !fragment,
              false);
      case NATIVE_2, NATIVE_4, NATIVE_8 -> Fit.of(clause || afterUsage, true);
      // After USAGE, a missing copybook may have made it the name of a type.
      case HANDLE ->
          Fit.of(
              !inScreen && (clause || (afterUsage && (next == OF || !tokens.hasGap()))),
              !inScreen && afterUsage);
      case THREAD_LOCAL -> Fit.of(clause || before == IS, true);
      case ENTRY_INTERFACE, ENTRY_NAME ->
          Fit.of(division.is(Division.IDENTIFICATION) && before != DOT, false);
      case POSITIONING -> Fit.of(next == UNIT, false);
      case SELECTED -> Fit.of(next == FUNCTION, false);
      case SYNCDEPTH, REPLY, MESSAGES -> Fit.of(inReceiveControl && before != IS, false);

      case HIGH, LOW, CONVERT, BACKGROUND_INTENSITY, COLOR, CELLS, PIXELS, CENTERED ->
          Fit.of(false, inScreen && !takesOperand(before));
      case B_AND, B_OR, B_XOR, B_NOT -> Fit.of(false, true);
      case RESIDENT -> Fit.of(division.is(Division.IDENTIFICATION) && before != DOT, false);
      case FOREGROUND, BACKGROUND ->
          Fit.of(
              inScreen && namesColor(next == IS ? i + 2 : i + 1),
              inScreen && !takesOperand(before));
      case COLOR_NAME -> Fit.of(followsGround(i), false);
      default -> Fit.NONE;
    };
  }

  private Fit fitInStatement(int i, int keyword) {
    int before = tokens.type(i - 1);
    int next = tokens.type(i + 1);
    boolean free = !takesOperand(before) || tokens.type(i - 2) == WITH;
    boolean onScreen =
        verb == ACCEPT
            || verb == DISPLAY
            || verb == MODIFY
            || verb == INQUIRE
            || verb == DESTROY
            || verb == CREATE;
    if (TokenTypes.isVerb(keyword)) {
      boolean operandFollows =
          next == WORD
              || TokenTypes.isInteger(next)
              || TokenTypes.opensLiteral(next)
              || next == ALL
              || next == CONTROL
              || next == FILE;
      boolean placed =
          before == DOT || before == THEN || before == ELSE || TokenTypes.isScopeTerminator(before);
      return Fit.of(placed && operandFollows, free && operandFollows);
    }
    return switch (keyword) {
      case END_CHAIN, END_INQUIRE, END_MODIFY, END_WAIT -> Fit.of(false, free);
      case HIGH, LOW, CONVERT, BACKGROUND_INTENSITY ->
          Fit.of(
              onScreen && free && positioned && !tokens.hasGap() && !fragment,
              (onScreen && free) || before == WITH);
      case COLOR, CELLS, PIXELS, CENTERED -> Fit.of(false, onScreen && free);
      case WINDOW ->
          Fit.of(
              verb == SET && next == TO && (before == INPUT || before == OUTPUT || before == I_O),
              before == CLOSE
                  || before == MODIFY
                  || before == INQUIRE
                  || (verb == ACCEPT && before == FROM));
      case HANDLE ->
          Fit.of(
              false,
              next == IN
                  || next == OF
                  || next == IS
                  || before == WINDOW
                  || before == THREAD
                  || (free && (onScreen || verb == CALL || verb == PERFORM) && verb != ACCEPT));
      case THREAD -> fitOfThread(before, next);
      case PRIORITY -> Fit.of(false, verb == SET && next == TO && before != SET);
      case MESSAGES -> Fit.of(false, before == ALLOWING);
      case SHARED, SYNCDEPTH ->
          Fit.of(verb == OPEN && keyword == SYNCDEPTH && TokenTypes.isInteger(next), verb == OPEN);
      case BULK_ADDITION -> Fit.of(verb == OPEN && (before == WITH || before == FOR), verb == OPEN);
      case PREVIOUS -> Fit.of(tokens.type(i - 2) == READ, false);
      case GENERIC, APPROXIMATE -> Fit.of(false, verb == START && free);
      case B_AND, B_OR, B_XOR ->
          Fit.of(verb == COMPUTE && TokenTypes.endsOperand(before) && next != EQUALS_SIGN, true);
      case B_NOT -> Fit.of(false, true);
      case ELSE, GREATER -> Fit.of(false, free);
      default -> Fit.NONE;
    };
  }

  private Fit fitOfThread(int before, int next) {
    boolean certain =
        before == WAIT_VERB
            || before == LOCK_VERB
            || ((before == LAST || before == ANY || before == FOR) && verb != 0 && verb != INSPECT)
            || (before == CALL && TokenTypes.opensLiteral(next));
    return Fit.of(certain, true);
  }

  /** Whether an operand or a name must follow this token. */
  private static boolean takesOperand(int type) {
    return switch (type) {
      case OF,
          IN,
          TO,
          FROM,
          BY,
          INTO,
          USING,
          GIVING,
          UPON,
          THRU,
          IS,
          AND,
          OR,
          WHEN,
          UNTIL,
          VALUE,
          LEFT_PARENTHESIS,
          EQUALS_SIGN,
          GREATER_SIGN,
          LESS_SIGN,
          PLUS_SIGN,
          MINUS_SIGN,
          ASTERISK,
          SLASH,
          CONTROL_PROPERTY ->
          true;
      case CONTINUE, EXIT, GOBACK, COMMIT, ROLLBACK, PERFORM -> false;
      default -> TokenTypes.isVerb(type);
    };
  }

  private boolean inProcedure() {
    return division.is(Division.PROCEDURE);
  }
}
