package dev.cobtree.preprocess.directive;

import dev.cobtree.dialect.Feature;
import dev.cobtree.preprocess.text.PreprocessorState;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The compilation variables that a program begins with. */
public final class PredefinedVariables {
  private static final String PREFIX = "IGY-";
  private static final String OFF = "B'0'";
  private static final String ON = "B'1'";

  /** The variables of Enterprise COBOL 6.3, with their values under its default options. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "ARCH",
          "8",
          "CICS",
          OFF,
          "COMPILER-VRM",
          "060300",
          "DLL",
          OFF,
          "DYNAM",
          OFF,
          "LP",
          "32",
          "OPTIMIZE",
          "0",
          "SQL",
          OFF,
          "SQLIMS",
          OFF,
          "THREAD",
          OFF);

  private static final Map<String, String> ABBREVIATIONS =
      Map.of("DYN", "DYNAM", "OPT", "OPTIMIZE");
  private static final Pattern OPTION =
      Pattern.compile("(NO)?([A-Z]+)(?:\\((?:([0-9]{1,9})|.*)\\))?");
  private static final Pattern DEFINE =
      Pattern.compile("DEF(?:INE)?\\(\\s*([^=:,\\s]+)\\s*(?:[=:,]\\s*(.+?))?\\s*\\)");

  private PredefinedVariables() {}

  public static void predefine(PreprocessorState state) {
    for (Map.Entry<String, String> define : state.settings.defines().entrySet()) {
      String value = define.getValue();
      state.variables.put(define.getKey(), DirectiveExpression.asLiteral(value));
      int number = HpCommandReader.switchNumber(define.getKey());
      if (number >= 0) {
        state.switches[number] = value.equalsIgnoreCase("ON") || value.equals("1");
      }
    }
  }

  /** The literal that IBM's DEFINE option gives to a name; null if there is none. */
  static @Nullable String parameter(String name, PreprocessorState state) {
    String literal = null;
    for (String option : state.compilerOptions) {
      Matcher define = DEFINE.matcher(option);
      if (define.matches() && define.group(1).equals(name)) {
        literal = define.group(2) == null ? ON : DirectiveExpression.asLiteral(define.group(2));
      }
    }
    return literal;
  }

  /** The old names lack the prefix, and are too common to count before the dialect is known. */
  static boolean isIbms(String name, PreprocessorState state) {
    return DEFAULTS.containsKey(bare(name))
        && (name.startsWith(PREFIX)
            || (state.settings.dialect() != null && state.dialect.has(Feature.IGY_VARIABLE)));
  }

  static @Nullable String byDefault(String name) {
    return DEFAULTS.get(bare(name));
  }

  /** The value of one of IBM's variables; null if no option sets it. */
  static @Nullable String setByOption(String name, PreprocessorState state) {
    String literal = null;
    for (String written : state.compilerOptions) {
      Matcher option = OPTION.matcher(written);
      if (option.matches()
          && ABBREVIATIONS.getOrDefault(option.group(2), option.group(2)).equals(bare(name))) {
        boolean negated = option.group(1) != null;
        literal =
            OFF.equals(byDefault(name)) ? negated ? OFF : ON : negated ? "0" : option.group(3);
      }
    }
    return literal;
  }

  private static String bare(String name) {
    return name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name;
  }
}
