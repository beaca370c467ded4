package dev.cobtree.syntax.check;

import static dev.cobtree.grammar.CobolParser.*;

import dev.cobtree.dialect.Dialect;
import dev.cobtree.dialect.Words;
import dev.cobtree.grammar.CobolParser.ProgramNameContext;
import dev.cobtree.grammar.CobolParser.ProgramUnitContext;
import dev.cobtree.grammar.CobolParser.SystemNameContext;
import dev.cobtree.preprocess.text.Division;
import dev.cobtree.preprocess.text.DivisionTracker;
import dev.cobtree.source.Diagnostics;
import dev.cobtree.syntax.lex.CobolToken;
import dev.cobtree.syntax.lex.Findings;
import dev.cobtree.syntax.lex.Spelling;
import dev.cobtree.syntax.lex.TokenList;
import dev.cobtree.syntax.lex.TokenTypes;
import dev.cobtree.syntax.parse.ParseTrees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** The user-defined words that a text declares, and the rules for them. */
public final class NameChecks {
  private static final Set<String> CONVENTIONS =
      Set.of("C", "EXTERN", "PASCAL", "STATIC", "STDCALL");

  private static final int NEAR = 40;

  private final TokenList tokens;
  private final Words words;
  private final boolean program;
  private final Findings findings;
  private final Diagnostics diagnostics;
  private final List<Declaration> declarations = new ArrayList<>();
  private @Nullable Map<String, Kind> kinds;

  /** The sets of which one word may be in only one, where a dialect says so. */
  private enum Kind {
    ALPHABET("an alphabet"),
    CLASS("a class"),
    DATA("a data item or condition"),
    FILE("a file"),
    INDEX("an index"),
    MNEMONIC("a mnemonic-name"),
    PARAGRAPH("a paragraph"),
    PROGRAM("a program"),
    SECTION("a section");

    final String description;

    Kind(String description) {
      this.description = description;
    }
  }

  private record Declaration(Kind kind, CobolToken word, ParserRuleContext node) {}

  /**
   * Prepares to take declarations.
   *
   * @param program whether the text is whole programs, not a copybook or fragment
   */
  public NameChecks(
      TokenList tokens,
      Dialect dialect,
      boolean program,
      Findings findings,
      Diagnostics diagnostics) {
    this.tokens = tokens;
    this.program = program;
    this.findings = findings;
    this.diagnostics = diagnostics;
    words = dialect.words();
  }

  static boolean declares(int rule) {
    return kindDeclaredBy(rule) != null;
  }

  private static @Nullable Kind kindDeclaredBy(int rule) {
    return switch (rule) {
      case RULE_dataDescriptionEntry,
          RULE_conditionEntry,
          RULE_renamesEntry,
          RULE_constantEntry,
          RULE_screenEntry,
          RULE_reportGroupEntry,
          RULE_switchStatus,
          RULE_symbolicCharacterName ->
          Kind.DATA;
      case RULE_alphabetClause -> Kind.ALPHABET;
      case RULE_classClause -> Kind.CLASS;
      case RULE_selectEntry -> Kind.FILE;
      case RULE_indexName -> Kind.INDEX;
      case RULE_mnemonicClause, RULE_callConventionClause -> Kind.MNEMONIC;
      case RULE_paragraph -> Kind.PARAGRAPH;
      case RULE_section -> Kind.SECTION;
      case RULE_programIdParagraph -> Kind.PROGRAM;
      default -> null;
    };
  }

  boolean isProgram() {
    return program;
  }

  void declare(ParserRuleContext node) {
    Kind kind = kindDeclaredBy(node.getRuleIndex());
    for (int i = 0; kind != null && i < Math.min(4, node.getChildCount()); i++) {
      ParseTree child = node.getChild(i);
      Token word =
          child instanceof ParserRuleContext name
              ? nameIn(name)
              : ((TerminalNode) child).getSymbol();
      // After a missing copybook, a name in Area B may be the end of a statement that it began.
      if (word instanceof CobolToken token
          && kind == Kind.PARAGRAPH
          && token.followsGap()
          && !token.isInAreaA()) {
        return;
      }
      if (word != null && word.getType() == WORD && !(child instanceof ErrorNode)) {
        declarations.add(new Declaration(kind, (CobolToken) word, node));
        if (kind != Kind.PROGRAM) {
          WordChecks.check(
              (CobolToken) word, kind == Kind.PARAGRAPH || kind == Kind.SECTION, program, findings);
        }
        return;
      }
    }
  }

  private static @Nullable Token nameIn(ParserRuleContext node) {
    boolean name =
        ruleNames[node.getRuleIndex()].endsWith("Name") && !(node instanceof SystemNameContext);
    return name ? node.getStart() : null;
  }

  String programName(ProgramNameContext name) {
    return words.canonical(name.getText().replace("\"", "").replace("'", "").strip());
  }

  boolean mayBeClass(CobolToken word) {
    Kind kind = kinds().get(words.canonical(word.getText()));
    return kind == null ? !isComplete() : kind == Kind.CLASS;
  }

  boolean mayBeConvention(CobolToken word) {
    return CONVENTIONS.contains(word.upperText())
        || kinds().get(words.canonical(word.getText())) == Kind.MNEMONIC;
  }

  /** A name belongs to one set in a program, and one that cannot be qualified is unique in it. */
  void checkSets() {
    if (!words.hasDisjointSets()) {
      return;
    }
    Map<List<Object>, Declaration> seen = new HashMap<>();
    for (Declaration declaration : declarations) {
      String name = declaration.word().upperText();
      Object unit =
          Objects.requireNonNullElse(
              ParseTrees.enclosing(declaration.node(), ProgramUnitContext.class), this);
      Declaration other = seen.putIfAbsent(List.of(unit, name), declaration);
      if (declaration.kind() == Kind.PARAGRAPH
          && (other == null || other.kind() == Kind.PARAGRAPH)) {
        other =
            seen.putIfAbsent(
                List.of(Objects.requireNonNullElse(declaration.node().getParent(), this), name),
                declaration);
      }
      if (other != null && (other.kind() != declaration.kind() || other.kind() != Kind.DATA)) {
        diagnostics.violation(
            "name-clash",
            declaration.word().span(),
            name
                + " already names "
                + other.kind().description
                + " on line "
                + other.word().getLine()
                + ", so it cannot name "
                + (other.kind() == declaration.kind()
                    ? "another"
                    : declaration.kind().description));
      }
    }
  }

  /**
   * In {@code MOVE A TO B PERFROM C} the grammar sees three receiving items. A word that follows an
   * operand, is not declared and is one slip from a verb was meant as that verb.
   */
  void checkMisspeltVerbs() {
    DivisionTracker division = new DivisionTracker();
    int parentheses = 0;
    for (int i = 0; i < tokens.size() && program && !diagnostics.isFull(); i++) {
      CobolToken token = tokens.get(i);
      division.follow(tokens.type(i - 1), token.getType());
      if (token.getType() == LEFT_PARENTHESIS || token.getType() == RIGHT_PARENTHESIS) {
        parentheses += token.getType() == LEFT_PARENTHESIS ? 1 : -1;
      } else if (division.is(Division.PROCEDURE)
          && token.getType() == WORD
          && (token.is(CobolToken.FIRST_ON_LINE) || (isComplete() && parentheses == 0))
          && mayBeVerb(token)
          && TokenTypes.endsOperand(tokens.type(i - 1))) {
        checkVerb(token);
      }
    }
  }

  /**
   * Verbs are short, and of the words that begin or end a statement only END-IF and its kin hold a
   * hyphen.
   */
  private static boolean mayBeVerb(CobolToken word) {
    boolean ending = word.charAt(0) == 'E' || word.charAt(0) == 'e';
    for (int i = 0; i < word.length(); i++) {
      if (i > 12 || (word.charAt(i) == '-' && !ending)) {
        return false;
      }
    }
    return !word.is(CobolToken.DEMOTED);
  }

  private void checkVerb(CobolToken word) {
    String text = word.upperText();
    if (kinds().containsKey(words.canonical(text))) {
      return;
    }
    IntervalSet candidates =
        new IntervalSet(ELSE, WHEN, END_IF, END_EVALUATE, END_PERFORM)
            .or(TokenTypes.first(RULE_statement));
    int verb = Spelling.closestKeyword(word, candidates);
    if (verb != 0
        && words.isKeyword(TokenTypes.spelling(verb))
        && !isNearError(word.getTokenIndex())) {
      String message =
          "'"
              + word.getText()
              + "' is neither a verb nor a declared name; did you mean "
              + TokenTypes.spelling(verb)
              + "?";
      if (isComplete()) {
        diagnostics.error("syntax", word.span(), message);
      } else {
        diagnostics.warning("syntax-after-missing-copybook", word.span(), message);
      }
    }
  }

  /** An error in the same sentence, a few tokens away, is most likely about the same mistake. */
  private boolean isNearError(int index) {
    for (int step = -1; step <= 1; step += 2) {
      for (int at = index; Math.abs(at - index) < NEAR; at += step) {
        if (tokens.get(at).is(CobolToken.REPORTED)) {
          return true;
        }
        if (tokens.type(at) == DOT) {
          break;
        }
      }
    }
    return false;
  }

  /** Whether every declaration is at hand. */
  private boolean isComplete() {
    return program && !tokens.hasGap();
  }

  private Map<String, Kind> kinds() {
    if (kinds == null) {
      kinds = new HashMap<>();
      for (Declaration declaration : declarations) {
        kinds.putIfAbsent(words.canonical(declaration.word().getText()), declaration.kind());
      }
    }
    return kinds;
  }
}
