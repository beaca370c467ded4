package dev.cobtree.model;

import java.util.Locale;

/** Why a file was read in its dialect. */
public enum DialectBasis {
  /** An option or a project file names it. */
  NAMED,
  /** The file's own text shows it. */
  EVIDENCE,
  /** The other programs of the file's folder show it. */
  FOLDER,
  /** Dialects that would give other bytes fit as well. */
  ASSUMED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
