package dev.cobtree.model;

import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** One use of a name. Only the library implements this interface. */
public interface Reference {
  Symbol symbol();

  Access access();

  /**
   * Whether the name is not written here: a pair of CORRESPONDING, the variable of a condition, or
   * the record, status and file that an input-output statement touches.
   */
  boolean implied();

  /** Where the name is written, or for an implied reference the name that implies it. */
  Location location();

  /** The index of the token that holds that name. */
  int tokenIndex();

  /** The node of that name, such as an {@code identifier}; within EXEC, the whole block. */
  ParserRuleContext node();

  /** The verb, such as {@code MOVE}, {@code GO TO} or {@code EXEC SQL}; null outside statements. */
  @Nullable String statement();

  /** The paragraph in which it stands, or else the section; null if there is neither. */
  @Nullable Symbol procedure();
}
