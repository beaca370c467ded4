package dev.cobtree.data.layout;

import dev.cobtree.analysis.Sizes;
import dev.cobtree.data.machine.Target;
import dev.cobtree.data.picture.Picture;
import dev.cobtree.dialect.StorageRules;
import dev.cobtree.dialect.UsageRule;
import dev.cobtree.symbols.SignPlace;
import java.math.BigInteger;

/** The bytes that a picture takes in a usage. */
final class FieldSize {
  private FieldSize() {}

  static long of(Picture picture, UsageRule rule, SignPlace sign, Target target) {
    long characters = Sizes.sum(picture.positions(), sign.isSeparate() ? 1 : 0);
    return switch (rule.usage()) {
      case PACKED_DECIMAL ->
          rule.unpacked()
              ? picture.digits() + (picture.signed() ? 1 : 0)
              : picture.digits() / 2 + 1;
      case UNSIGNED_PACKED -> (picture.digits() + 1) / 2;
      case BINARY, NATIVE_BINARY ->
          binary(picture.digits(), picture.signed(), rule, target.numbers());
      case NATIONAL ->
          target.nationalIsWide() || picture.has('N') ? Sizes.product(characters, 2) : characters;
      case DBCS -> Sizes.product(characters, 2);
      case UTF_8 -> Sizes.product(characters, 4);
      default -> Sizes.sum(characters, extraCurrencyBytes(picture, target));
    };
  }

  static long binary(long digits, boolean signed, UsageRule rule, StorageRules.Numbers numbers) {
    if (rule.size() > 0) {
      return rule.size();
    } else if (rule.compact()) {
      return (BigInteger.TEN.pow((int) digits).bitLength() + 7L) / 8;
    }
    return (signed ? numbers.binarySizes() : numbers.unsignedBinarySizes()).at(digits);
  }

  /** A currency sign such as the euro takes more than one byte in some code pages. */
  private static long extraCurrencyBytes(Picture picture, Target target) {
    byte[] bytes =
        picture.currency().isEmpty() ? null : target.codePage().encode(picture.currency());
    return bytes == null ? 0 : bytes.length - picture.currency().length();
  }
}
