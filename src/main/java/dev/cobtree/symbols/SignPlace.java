package dev.cobtree.symbols;

/** Where a display item keeps its sign. */
public enum SignPlace {
  TRAILING,
  LEADING,
  TRAILING_SEPARATE,
  LEADING_SEPARATE;

  public static SignPlace of(boolean leading, boolean separate) {
    if (separate) {
      return leading ? LEADING_SEPARATE : TRAILING_SEPARATE;
    }
    return leading ? LEADING : TRAILING;
  }

  public boolean isLeading() {
    return this == LEADING || this == LEADING_SEPARATE;
  }

  public boolean isSeparate() {
    return this == TRAILING_SEPARATE || this == LEADING_SEPARATE;
  }
}
