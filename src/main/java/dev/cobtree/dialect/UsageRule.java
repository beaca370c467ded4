package dev.cobtree.dialect;

import dev.cobtree.model.Usage;
import java.util.List;

/**
 * What a word of the USAGE clause means in a dialect.
 *
 * @param size in bytes; 0 if the PICTURE decides
 * @param compact a binary item takes the fewest bytes that hold its digits
 * @param machineOrder a binary item has the byte order of the machine, not that of BINARY
 * @param unpacked a decimal item has a byte for each digit, and one for its sign
 * @param byteAligned only SYNCHRONIZED aligns the item, even where others are aligned unasked
 */
public record UsageRule(
    Usage usage,
    int size,
    boolean unsigned,
    boolean compact,
    boolean machineOrder,
    boolean unpacked,
    boolean byteAligned) {

  /** A usage whose size the PICTURE decides. */
  public static UsageRule of(Usage usage) {
    return new UsageRule(usage, 0, false, false, false, false, false);
  }

  static UsageRule of(List<String> words) {
    boolean sized = words.size() > 1 && Character.isDigit(words.get(1).charAt(0));
    return new UsageRule(
        Keys.named(words.get(0), Usage.values()),
        sized ? Integer.parseInt(words.get(1)) : 0,
        words.contains("unsigned"),
        words.contains("compact"),
        words.contains("machine-order"),
        words.contains("unpacked"),
        words.contains("byte-aligned"));
  }

  /** The same rule for an item whose entry states its size. */
  public UsageRule withSize(int bytes) {
    return new UsageRule(usage, bytes, unsigned, compact, machineOrder, unpacked, byteAligned);
  }
}
