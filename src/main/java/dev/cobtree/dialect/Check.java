package dev.cobtree.dialect;

import static dev.cobtree.dialect.Policy.ALLOW;
import static dev.cobtree.dialect.Policy.REJECT;
import static dev.cobtree.dialect.Policy.WARN;

/**
 * A rule on names and operands, with the code of its messages and how compilers usually treat a
 * breach. A definition lists those that its compiler treats otherwise.
 */
public enum Check {
  UNDECLARED_NAME("undeclared-name", REJECT),
  AMBIGUOUS_NAME("ambiguous-reference", REJECT),
  WRONG_KIND("wrong-kind-of-name", REJECT),
  DUPLICATE_NAME("duplicate-name", REJECT),
  /** A record has the name of a register that the compiler always declares, and is used. */
  NAMED_AS_REGISTER("ambiguous-reference", ALLOW),
  /** DEBUG-ITEM or a part of it is used with no word of debugging in the file. */
  DEBUG_ITEM("undeclared-name", WARN),
  /** A procedure has the name of a data item, a file or a section. */
  SHARED_NAME("duplicate-name", ALLOW),
  /** Where it is not allowed, the word after ASSIGN TO is the system's even if an item has it. */
  ASSIGN_TO_ITEM("bad-file", ALLOW),

  /** A mistake stands where a condition on constants never leads. Its own rule gives the code. */
  IN_DEAD_BRANCH("", REJECT),

  SUBSCRIPT_COUNT("bad-subscript", REJECT),
  SUBSCRIPT_RANGE("bad-subscript", REJECT),
  MODIFIER_RANGE("bad-reference-modifier", REJECT),
  /** A reference modifier stands on a binary, packed or pointer item, or has a nonnumeric part. */
  MODIFIER_OPERAND("bad-reference-modifier", WARN),

  NOT_A_RECEIVER("bad-operand", REJECT),
  NOT_A_NUMBER("bad-operand", REJECT),
  EDITED_AS_NUMBER("bad-operand", REJECT),
  NOT_AN_INTEGER("bad-operand", WARN),
  NOT_A_GROUP("bad-operand", REJECT),
  INDEX_AS_DATA("bad-operand", WARN),
  POINTER_AS_DATA("bad-operand", WARN),
  MOVE_OF_POINTER("bad-move", WARN),
  MOVE_ACROSS_CLASSES("bad-move", WARN),
  MOVE_OF_FRACTION("bad-move", WARN),
  MOVE_OF_SPACE("bad-move", WARN),
  /** SET gives a value to an item that is no index, from something that is no index. */
  SET_WITHOUT_INDEX("bad-operand", WARN),
  SET_OPERAND("bad-operand", WARN),
  /** The item whose address is set has storage of its own, or is no record. */
  SET_ADDRESS("bad-operand", WARN),
  /** ALLOCATE names a record of the LINKAGE SECTION that is not BASED. */
  ALLOCATION_IN_LINKAGE("bad-operand", ALLOW),
  /** An operand of STRING, UNSTRING or INSPECT is not stored as characters. */
  TEXT_OPERAND("bad-operand", WARN),
  /** The same for what is searched for. */
  TEXT_PATTERN("bad-operand", WARN),
  PATTERN_SIZE("bad-operand", REJECT),
  MARKUP_OPERAND("bad-operand", WARN),
  SEARCH_TABLE("bad-operand", REJECT),
  SEARCH_SUBSCRIPTS("bad-operand", WARN),

  NOT_A_CONDITION("bad-condition", REJECT),
  EVALUATE_MISMATCH("bad-condition", WARN),
  /** A class or sign test cannot apply, or a fraction is compared with text. */
  TEST_OPERAND("bad-condition", WARN),

  INDEX_WITH_TEXT("bad-condition", WARN),

  UNKNOWN_FUNCTION("bad-function", WARN),
  ARGUMENT_COUNT("bad-function", REJECT),
  ARGUMENT_CLASS("bad-function", WARN),
  DATE_FORMAT("bad-function", WARN),

  /** A SELECT has no FD, or an FD no SELECT. */
  UNPAIRED_FILE("bad-file", REJECT),
  FILE_WITHOUT_RECORD("bad-file", WARN),
  FILE_KEY("bad-file", REJECT),
  FILE_CLAUSE("bad-file", WARN),
  FILE_STATUS("bad-file", WARN),
  FILE_STATEMENT("bad-file-statement", REJECT),
  /** A phrase does not go with the file's organization or access mode. */
  FILE_PHRASE("bad-file-statement", WARN),
  /** A line sequential file is opened I-O or rewritten. */
  LINE_FILE_UPDATE("bad-file-statement", ALLOW),
  /** A sort key is outside its file, or RETURN names a file that has an FD. */
  SORT_FILE("bad-file-statement", WARN),
  /** WRITE names a field of a record. */
  WRITE_OF_FIELD("bad-file-statement", WARN),

  LEVEL_DIGITS("bad-entry", WARN),
  LEVEL_77_IN_FILE("bad-entry", WARN),
  TABLE_CLAUSE("bad-entry", WARN),
  INDEX_BEFORE_KEY("bad-entry", ALLOW),
  /** NEXT follows no item, or a constant is defined as the value of one. */
  CONSTANT_OFFSET("bad-entry", WARN),
  ANY_LENGTH("bad-entry", WARN),
  PRESENTATION_ENTRY("bad-entry", WARN),
  SCREEN_STATUS("bad-entry", ALLOW),

  PARAMETER("bad-parameter", WARN),
  /** A parameter stands twice or redefines another item. */
  PARAMETER_ALIAS("bad-parameter", ALLOW),
  /** The item after RETURNING in a CALL is no number or pointer. */
  CALL_RESULT("bad-parameter", ALLOW),
  ROUTINE_ARGUMENTS("bad-parameter", REJECT),
  PROGRAM_STRUCTURE("bad-program", WARN),
  /** A program's name will not do in C, into which it is translated. */
  PROGRAM_NAMED_AS_IN_C("bad-program", ALLOW),
  /** A period is missing, which some compilers supply with a warning. */
  ASSUMED_PERIOD("bad-program", ALLOW),
  DECLARATIVES("bad-procedure", WARN),
  DEBUGGING_TARGET("bad-procedure", WARN),
  ALTER_TARGET("bad-procedure", WARN),
  ZERO_STEP("bad-operand", WARN),
  DEVICE("bad-phrase", REJECT),
  REPEATED_PHRASE("bad-phrase", WARN),
  SCREEN_PHRASE("bad-phrase", ALLOW),
  /** A WHEN has no statements before WHEN OTHER. */
  EMPTY_WHEN("bad-phrase", ALLOW);

  private final String code;
  private final Policy usualPolicy;

  Check(String code, Policy usualPolicy) {
    this.code = code;
    this.usualPolicy = usualPolicy;
  }

  public String code() {
    return code;
  }

  public Policy usualPolicy() {
    return usualPolicy;
  }
}
