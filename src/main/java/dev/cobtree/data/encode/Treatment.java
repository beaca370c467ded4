package dev.cobtree.data.encode;

/** How an operand becomes bytes. */
public enum Treatment {
  /** It is rejected, or its bytes are not known. */
  UNDEFINED,
  /** Characters from the left, padded with spaces or repeated. */
  TEXT,
  /** A number in the item's usage. */
  NUMBER,
  /** A number put through the item's editing. */
  EDITED,
  /** The digits of a number, as text. */
  DIGITS,
  /** Bits from the right, padded with zero bytes. */
  BITS,
  NULL_POINTER
}
