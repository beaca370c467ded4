package dev.cobtree.dialect;

import dev.cobtree.model.SourceFormat;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * What only some dialects have. A definition lists its own under {@code syntax}. A construct with a
 * keyword of its own needs no constant here: the word lists decide.
 */
public enum Feature {
  // Parser rules, alone or with a certain token as a child.
  ANY_LENGTH_CLAUSE("anyLengthClause", "the ANY LENGTH clause"),
  BARE_NO("bareNo", "NO without ADVANCING"),
  BOOLEAN_LITERAL("booleanLiteral", "a boolean literal"),
  CALL_CONVENTION("callConvention", "a calling convention"),
  CONCATENATION("concatenation", "joining literals with &"),
  CONTROL_KEY_PHRASE("controlKeyPhrase", "the CONTROL KEY phrase"),
  DBCS_LITERAL("dbcsLiteral", "a DBCS literal"),
  DYNAMIC_CLAUSE("dynamicClause", "the DYNAMIC clause"),
  ENTRY_TARGETS("entryTargets", "GO TO ENTRY"),
  EXTERNAL_VALUE("externalValue", "VALUE EXTERNAL"),
  FALSE_PHRASE("falsePhrase", "the FALSE phrase"),
  FLOATING_POINT_LITERAL("floatingPointLiteral", "a floating-point literal"),
  FORMAT_OF("formatOf", "FORMAT OF or LOCALE OF"),
  HEX_LITERAL("hexLiteral", "a hexadecimal literal"),
  HEX_NUMBER_LITERAL("hexNumberLiteral", "a hexadecimal number"),
  LENGTH_OF("lengthOf", "LENGTH OF"),
  LINKAGE_PHRASE("linkagePhrase", "a linkage type"),
  LINKAGE_TYPE_CLAUSE("linkageTypeClause", "the LINKAGE TYPE clause"),
  LOCK_MODE_CLAUSE("lockModeClause", "the LOCK MODE clause"),
  LOCK_PHRASE("lockPhrase", "a record-locking phrase"),
  MARKED_ARGUMENT("markedArgument", "an argument marked with \\ or @"),
  NATIONAL_HEX_LITERAL("nationalHexLiteral", "a national hexadecimal literal"),
  NATIONAL_LITERAL("nationalLiteral", "an N literal"),
  NOT_ON_INPUT_ERROR("notOnInputError", "NOT ON INPUT ERROR"),
  NULL_TERMINATED_LITERAL("nullTerminatedLiteral", "a null-terminated literal"),
  NUMERIC_SIGN_CLAUSE("numericSignClause", "the NUMERIC SIGN clause"),
  OCTAL_LITERAL("octalLiteral", "an octal literal"),
  ON_INPUT_ERROR("onInputError", "ON INPUT ERROR"),
  POSITION_PAIR("positionPair", "a screen position in parentheses"),
  POSITION_PHRASE("positionPhrase", "a screen position"),
  PROGRAM_STATUS_CLAUSE("programStatusClause", "the PROGRAM STATUS clause"),
  REFERENCE_VALUE("referenceValue", "VALUE REFERENCE"),
  RETURNING_PHRASE("returningPhrase", "a RETURNING or GIVING phrase"),
  SAME_AS_CLAUSE("sameAsClause", "the SAME AS clause"),
  SCREEN_ATTRIBUTE("screenAttribute", "a screen attribute"),
  SCREEN_SECTION("screenSection", "the SCREEN SECTION"),
  SPECIAL_NAMES_USE_CLAUSE("specialNamesUseClause", "SPECIAL-NAMES in a data description"),
  SQL_TYPE_CLAUSE("sqlTypeClause", "a clause of an SQL precompiler"),
  TABLE_START("tableStart", "a table VALUE"),
  TERMINAL_DEVICE("terminalDevice", "the device TERMINAL"),
  TO_TEST_PHRASE("toTestPhrase", "EXIT TO TEST"),
  TRANSACTION_PHRASE("transactionPhrase", "a transaction-file phrase"),
  TYPE_CLAUSE("typeClause", "the TYPE clause"),
  UTF8_HEX_LITERAL("utf8HexLiteral", "a UTF-8 hexadecimal literal"),
  UTF8_LITERAL("utf8Literal", "a UTF-8 literal"),
  ACCEPT_SOURCE_ENVIRONMENT("acceptSource.ENVIRONMENT", "ACCEPT FROM ENVIRONMENT"),
  ADD_STATEMENT_TABLE("addStatement.TABLE", "ADD TABLE"),
  CONSTANT_ENTRY_LEVEL_78("constantEntry.LEVEL_78", "level 78"),
  CONTINUE_STATEMENT_AFTER("continueStatement.AFTER", "CONTINUE AFTER"),
  DELETE_STATEMENT_FILE("deleteStatement.FILE", "DELETE FILE"),
  EXIT_STATEMENT_PERFORM("exitStatement.PERFORM", "EXIT PERFORM"),
  EXIT_STATEMENT_SECTION("exitStatement.SECTION", "EXIT SECTION"),
  ORGANIZATION_CLAUSE_LINE("organizationClause.LINE", "LINE SEQUENTIAL organization"),
  PASSING_MODE_VALUE("passingMode.VALUE", "BY VALUE"),
  RELATIONAL_OPERATOR_NOT_EQUAL_SIGN("relationalOperator.NOT_EQUAL_SIGN", "the operator <>"),
  REPLACING_RULE_TRAILING("replacingRule.TRAILING", "REPLACING TRAILING"),
  ROUNDED_PHRASE_MODE("roundedPhrase.MODE", "ROUNDED MODE"),
  SET_STATEMENT_ENVIRONMENT("setStatement.ENVIRONMENT", "SET ENVIRONMENT"),
  SUBTRACT_STATEMENT_TABLE("subtractStatement.TABLE", "SUBTRACT TABLE"),
  TALLY_RULE_TRAILING("tallyRule.TRAILING", "TALLYING TRAILING"),
  USAGE_POINTER("usage.POINTER", "USAGE POINTER"),
  VALUE_LEFT_PARENTHESIS("value.LEFT_PARENTHESIS", "an expression as a VALUE"),

  // Found by the preprocessor or by the checks on the tree.
  FILE_CLAUSE_IN_FD(Kind.CONSTRUCT, "an access, key or status clause in an FD entry"),
  EXEC_SQL(Kind.CONSTRUCT, "EXEC SQL"),
  ALIGNMENT_DIRECTIVE(Kind.CONSTRUCT, "a *DC directive"),
  CBL_LINE(Kind.CONSTRUCT, "a CBL line"),
  COPY_DDS(Kind.CONSTRUCT, "COPY DDS"),
  COPY_FROM_DICTIONARY(Kind.CONSTRUCT, "COPY FROM DICTIONARY"),
  DIRECTIVE(Kind.CONSTRUCT, "a >> directive"),
  DOLLAR_DIRECTIVE(Kind.CONSTRUCT, "a $ directive"),
  FLOATING_COMMENT(Kind.CONSTRUCT, "a *> comment"),
  HP_COMMAND(Kind.CONSTRUCT, "a $ command"),
  LISTING_LINE(Kind.CONSTRUCT, "an EJECT, SKIP or TITLE line"),
  OPTIONS_LINE(Kind.CONSTRUCT, "an @OPTIONS line"),
  PROCESS_LINE(Kind.CONSTRUCT, "a PROCESS line"),

  // In the other dialects these are warnings.
  EMPTY_BODY(Kind.LENIENCY, "a phrase with no statement"),
  IMPLIED_END(Kind.LENIENCY, "a second program with no END PROGRAM before it"),
  TIGHT_SEPARATOR(Kind.LENIENCY, "a missing space"),
  UNNAMED_PARAGRAPH(Kind.LENIENCY, "a sentence before the first paragraph name"),
  OMITTED_HEADER(Kind.LENIENCY, "a missing division or section header"),
  OMITTED_IDENTIFICATION(Kind.LENIENCY, "a missing IDENTIFICATION DIVISION header"),

  // No dialect is held to these. They only tell dialects apart.
  FIXED_FORMAT(Kind.SIGN, "fixed format"),
  TERMINAL_FORMAT(Kind.SIGN, "terminal format"),
  FREE_FORMAT(Kind.SIGN, "free format"),
  VARIABLE_FORMAT(Kind.SIGN, "text past column 72"),
  MEMBER_PREFIX(Kind.SIGN, "the line prefix of an IBM i member"),
  FLAG_TEST(Kind.SIGN, "an IS SET test in a directive"),
  EXEC_CICS(Kind.SIGN, "EXEC CICS"),
  EXEC_DLI(Kind.SIGN, "EXEC DLI"),
  CONDITIONAL_LINE(Kind.SIGN, "a letter in column 7");

  /** What it means to a dialect that lacks it. */
  public enum Kind {
    /** A node that its compiler refuses. The key is a rule, or a rule and one of its tokens. */
    NODE,
    /** Anything else that its compiler refuses. */
    CONSTRUCT,
    /** Something that it lets pass with a warning. */
    LENIENCY,
    /** Nothing. */
    SIGN
  }

  private static final Map<String, Feature> BY_KEY = new HashMap<>();

  static {
    for (Feature feature : values()) {
      BY_KEY.put(feature.key, feature);
    }
  }

  private final Kind kind;
  private final String key;
  private final String description;

  Feature(String node, String description) {
    kind = Kind.NODE;
    key = node;
    this.description = description;
  }

  Feature(Kind kind, String description) {
    this.kind = kind;
    key = name().toLowerCase(Locale.ROOT).replace('_', '-');
    this.description = description;
  }

  /**
   * The feature that a definition writes so.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Feature named(String key) {
    Feature feature = BY_KEY.get(key);
    if (feature == null) {
      throw new IllegalArgumentException("there is no feature " + key);
    }
    return feature;
  }

  public static Feature of(SourceFormat format) {
    return switch (format) {
      case FIXED -> FIXED_FORMAT;
      case TERMINAL -> TERMINAL_FORMAT;
      case FREE -> FREE_FORMAT;
      case VARIABLE -> VARIABLE_FORMAT;
    };
  }

  public Kind kind() {
    return kind;
  }

  /** The name in definitions. */
  public String key() {
    return key;
  }

  /** The name in messages. */
  public String description() {
    return description;
  }

  /** Says that a dialect lacks this, and which dialects have it. */
  public String foreignTo(Dialect dialect) {
    return description
        + " belongs to "
        + Dialect.namesOf(other -> other.has(this))
        + ", not to "
        + dialect;
  }
}
