package dev.cobtree.model;

import java.util.Locale;

/** How an item is stored. The dialect decides which one a word such as COMP stands for. */
public enum Usage {
  /** One character of the code page for each position. Also the usage of a plain group. */
  DISPLAY,
  /** UTF-16. */
  NATIONAL,
  /** Double-byte characters with no shift codes. */
  DBCS,
  UTF_8,
  BIT,
  /** Two's complement, limited to the digits of the PICTURE. */
  BINARY,
  /** Two's complement that may use all its bits: COMP-5, COMP-X, BINARY-LONG and the like. */
  NATIVE_BINARY,
  /**
   * Two digits a byte, then a sign. The COMP of RM/COBOL and the COMP-2 of ACUCOBOL have one digit
   * a byte.
   */
  PACKED_DECIMAL,
  /** Two digits a byte and no sign: COMP-6. */
  UNSIGNED_PACKED,
  FLOAT_SHORT,
  FLOAT_LONG,
  FLOAT_EXTENDED,
  FLOAT_DECIMAL,
  INDEX,
  POINTER,
  /** The address of a program, procedure or function. */
  PROCEDURE_POINTER,
  OBJECT_REFERENCE,
  /** Set by a type or a precompiler whose definition is not at hand. */
  UNKNOWN;

  /** The name in lower case with hyphens: {@code packed-decimal}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
