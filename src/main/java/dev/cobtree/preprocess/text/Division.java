package dev.cobtree.preprocess.text;

/** The divisions of a program. */
public enum Division {
  /** No header has shown which, as at the start of a copybook. */
  UNKNOWN,
  IDENTIFICATION,
  ENVIRONMENT,
  DATA,
  PROCEDURE
}
