package dev.cobtree.model;

import java.util.Locale;

/** What a reference does with the thing that it names. */
public enum Access {
  /** The value is used. */
  READ,
  /** The value is replaced. */
  WRITE,
  /** The value is used and replaced. */
  UPDATE,
  /** It is passed by reference or its address is taken, so it may change. */
  PASS,
  /** Control goes there, and is to come back. */
  PERFORM,
  /** Control comes back from its end: the name after THRU. */
  PERFORM_END,
  GO_TO,
  /** Anything else: a qualifier, REDEFINES, a key, LENGTH OF. */
  MENTION;

  /** Whether the value may be another afterwards. */
  public boolean mayChange() {
    return this == WRITE || this == UPDATE || this == PASS;
  }

  /** The name in lower case with hyphens: {@code go-to}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
