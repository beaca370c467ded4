package dev.cobtree.syntax.lex;

import static dev.cobtree.grammar.CobolLexer.*;

import dev.cobtree.grammar.CobolParser;
import java.util.Arrays;
import java.util.List;

/** Chooses the rule that a text is read with. */
public final class StartRules {
  public static final String PROGRAMS = "compilationGroup";
  public static final String COPYBOOK = "copybook";

  /** Tried in turn on a copybook that has errors as whole entries. */
  public static final List<String> OTHER_COPYBOOKS =
      List.of("screenCopybook", "reportCopybook", "clauseCopybook");

  private StartRules() {}

  /** Checks that the parser has a rule of this name. */
  public static void require(String rule) {
    if (!Arrays.asList(CobolParser.ruleNames).contains(rule)) {
      String like = Spelling.closest(rule, Arrays.asList(CobolParser.ruleNames));
      throw new IllegalArgumentException(
          "the grammar has no rule '"
              + rule
              + "'"
              + (like == null ? "" : "; did you mean " + like + "?"));
    }
  }

  public static String of(TokenList tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      int type = tokens.type(i);
      boolean header = (type == IDENTIFICATION || type == ID) && tokens.type(i + 1) == DIVISION;
      if (header
          || type == PROGRAM_ID
          || (TokenTypes.identifiesProgram(type) && tokens.type(i - 1) == DOT)) {
        return PROGRAMS;
      }
    }
    return COPYBOOK;
  }

  /** Whether what the rule reads always ends with a period. */
  public static boolean endsWithPeriod(String rule) {
    return rule.equals(PROGRAMS)
        || rule.endsWith("opybook")
        || rule.equals("dataFragment")
        || rule.equals("procedureFragment");
  }
}
