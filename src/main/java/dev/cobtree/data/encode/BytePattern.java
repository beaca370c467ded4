package dev.cobtree.data.encode;

import dev.cobtree.model.Image;
import org.jspecify.annotations.Nullable;

/** The bytes of an item of any size, in little memory: a repeated core with padding around it. */
public final class BytePattern {
  public static final BytePattern UNDEFINED = new BytePattern(new byte[0], 0, 0, null);
  static final BytePattern ZERO_BYTES = repeating(new byte[1]);

  private final byte[] core;
  private final long from;
  private final long to;
  private final byte @Nullable [] padding;

  /** The core repeats from one offset to another. Null padding is undefined. */
  BytePattern(byte[] core, long from, long to, byte @Nullable [] padding) {
    this.core = core;
    this.from = from;
    this.to = core.length == 0 ? from : to;
    this.padding = padding;
  }

  static BytePattern exactly(byte @Nullable [] bytes) {
    return bytes == null ? UNDEFINED : new BytePattern(bytes, 0, bytes.length, null);
  }

  static BytePattern repeating(byte @Nullable [] unit) {
    return unit == null ? UNDEFINED : new BytePattern(unit, 0, Long.MAX_VALUE, null);
  }

  /** A byte from 0 to 255, or {@link Image#UNDEFINED}. */
  public int byteAt(long offset) {
    if (offset >= from && offset < to) {
      return core[(int) ((offset - from) % core.length)] & 0xFF;
    }
    long place = offset < from ? offset : offset - to;
    return padding == null ? Image.UNDEFINED : padding[(int) (place % padding.length)] & 0xFF;
  }
}
