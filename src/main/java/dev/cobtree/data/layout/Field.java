package dev.cobtree.data.layout;

import dev.cobtree.analysis.Sizes;
import dev.cobtree.data.constant.Constant.Encoding;
import dev.cobtree.data.picture.Picture;
import dev.cobtree.dialect.UsageRule;
import dev.cobtree.model.Category;
import dev.cobtree.model.Usage;
import dev.cobtree.symbols.SignPlace;
import org.jspecify.annotations.Nullable;

/**
 * How an item holds its data, once inherited clauses and the dialect are taken into account.
 *
 * @param size of an elementary item, in bytes, or {@link Sizes#UNKNOWN}
 * @param usesAllBits whether a binary item may hold more than its picture's digits
 */
public record Field(
    Category category,
    UsageRule rule,
    @Nullable Picture picture,
    long size,
    boolean signed,
    SignPlace sign,
    boolean usesAllBits,
    boolean blankWhenZero) {

  static final Field UNKNOWN = plain(Category.UNKNOWN, Usage.UNKNOWN, Sizes.UNKNOWN);
  public static final Field GROUP = plain(Category.GROUP, Usage.DISPLAY, Sizes.UNKNOWN);

  /** A field with no picture and no sign. */
  static Field plain(Category category, Usage usage, long size) {
    return new Field(
        category, UsageRule.of(usage), null, size, false, SignPlace.TRAILING, false, false);
  }

  Field withSize(long newSize) {
    return new Field(category, rule, picture, newSize, signed, sign, usesAllBits, blankWhenZero);
  }

  @SuppressWarnings("ReferenceEquality") // Rules and pictures are cached, and a miss does no harm.
  boolean isSameAs(Field other) {
    return category == other.category
        && rule == other.rule
        && picture == other.picture
        && size == other.size
        && signed == other.signed
        && sign == other.sign
        && usesAllBits == other.usesAllBits
        && blankWhenZero == other.blankWhenZero;
  }

  public Usage usage() {
    return rule.usage();
  }

  public boolean isBinary() {
    return usage() == Usage.BINARY || usage() == Usage.NATIVE_BINARY;
  }

  public boolean isPacked() {
    return usage() == Usage.PACKED_DECIMAL || usage() == Usage.UNSIGNED_PACKED;
  }

  public int scale() {
    return picture == null ? 0 : (int) picture.scale();
  }

  public int digits() {
    return picture == null ? 0 : (int) picture.digits();
  }

  /** How the item's characters are stored, if it has any. */
  public Encoding encoding() {
    return switch (usage()) {
      case NATIONAL -> Encoding.NATIONAL;
      case DBCS -> Encoding.DBCS;
      case UTF_8 -> Encoding.UTF_8;
      default -> category == Category.BOOLEAN ? Encoding.BOOLEAN : Encoding.ALPHANUMERIC;
    };
  }

  /** Whether a UTF-8 item holds a fixed number of characters rather than of bytes. */
  public boolean countsUtf8Characters() {
    return category == Category.UTF_8 && picture != null && size == 4 * picture.positions();
  }
}
