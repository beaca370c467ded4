package dev.cobtree.model;

import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * What stands between EXEC and END-EXEC. It is immutable and safe to share between threads. Only
 * the library implements this interface.
 */
public interface ExecBlock {
  /** What a name stands for in its block. */
  enum Role {
    /** A host variable, or an item in an option's argument. */
    VARIABLE,
    /** The indicator of the host variable before it. */
    INDICATOR,
    /** A paragraph or section. */
    LABEL;

    /** The name in lower case. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A name of the COBOL program.
   *
   * @param qualifiers the innermost first, however the block orders them
   * @param option the CICS or DLI option in whose argument it stands, or null
   */
  record Name(
      String name,
      List<String> qualifiers,
      Role role,
      Access access,
      @Nullable String option,
      Location location) {}

  /**
   * An option of CICS or DLI, or the condition of WHENEVER with its action.
   *
   * @param name in upper case
   * @param argument as written, without its parentheses; null if there is none
   */
  record Option(String name, @Nullable String argument, Location location) {}

  /**
   * A table or view.
   *
   * @param name as written, with its schema and without quotes
   * @param access {@code READ}, {@code WRITE}, or {@code MENTION} where it is declared or locked
   */
  record Table(String name, Access access, Location location) {}

  /** The {@code execBlock} node of the tree. */
  ParserRuleContext node();

  /** In upper case: {@code SQL}, {@code CICS}, {@code DLI} or another. */
  String language();

  /**
   * In upper case, such as {@code SELECT}, {@code DECLARE CURSOR}, {@code SEND MAP} or {@code GU}.
   */
  String command();

  /** If not, its names are still listed, and those that may change are {@link Access#PASS}. */
  boolean isUnderstood();

  /** In the order of the text, as are the other lists. */
  List<Name> names();

  List<Option> options();

  /** Null if they cannot be known: for dynamic SQL, and SQL that is not understood. */
  @Nullable List<Table> tables();

  /** The cursor that the statement declares or uses, or null. */
  @Nullable String cursor();

  /** The stored procedure that SQL's CALL names, or null. */
  @Nullable String procedure();
}
