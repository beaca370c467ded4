package dev.cobtree.analysis;

import java.util.OptionalInt;

/** Arithmetic on sizes and offsets, in which unknown stays unknown and nothing wraps around. */
public final class Sizes {
  public static final long UNKNOWN = -1;

  private Sizes() {}

  public static long sum(long a, long b) {
    if (a < 0 || b < 0) {
      return UNKNOWN;
    }
    return a + b < 0 ? Long.MAX_VALUE : a + b;
  }

  public static long product(long a, long b) {
    if (a < 0 || b < 0) {
      return UNKNOWN;
    }
    return Math.multiplyHigh(a, b) != 0 || a * b < 0 ? Long.MAX_VALUE : a * b;
  }

  public static long larger(long a, long b) {
    return a < 0 || b < 0 ? UNKNOWN : Math.max(a, b);
  }

  /** The bytes from an offset to the next multiple of a boundary. */
  public static long slack(long offset, int boundary) {
    if (boundary <= 1) {
      return 0;
    }
    return offset < 0 ? UNKNOWN : (boundary - offset % boundary) % boundary;
  }

  public static OptionalInt optional(long size) {
    return size < 0 || size > Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of((int) size);
  }
}
