package dev.cobtree.data.encode;

import dev.cobtree.data.constant.Constant.Numeric;
import dev.cobtree.data.constant.LiteralReader;
import dev.cobtree.data.layout.Field;
import dev.cobtree.data.machine.CodePage;
import dev.cobtree.data.machine.Target;
import dev.cobtree.dialect.StorageRules;
import dev.cobtree.model.Usage;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Converts numbers to zoned, packed and binary bytes. */
public final class NumberEncoding {
  private static final int NEGATIVE_NIBBLE = 0xD;

  private NumberEncoding() {}

  /** The bytes of a number in a fixed-point or floating-point item; null if they are not known. */
  public static byte @Nullable [] encode(Numeric number, Field field, Target target) {
    StorageRules.Numbers rules = target.numbers();
    int size = (int) field.size();
    switch (field.usage()) {
      case FLOAT_SHORT, FLOAT_LONG, FLOAT_DECIMAL -> {
        return FloatEncoding.encode(number.value(), field.usage(), size, rules);
      }
      case INDEX, POINTER -> {
        return binary(number.value().toBigInteger(), size, rules.machineBigEndian());
      }
      default -> {}
    }
    if (field.isBinary()) {
      BigInteger stored = field.usesAllBits() ? unscaled(number, field) : truncated(number, field);
      return field.rule().compact() && size > Long.BYTES
          ? null
          : binary(stored, size, isBigEndian(field, rules));
    }
    String digits = digits(number, field);
    boolean negative = number.sign() == '-';
    if (negative && digits.replace("0", "").isEmpty()) {
      if (!number.isZero()) {
        // Every digit was cut off, and whether the sign survives that varies.
        return null;
      }
      negative = false;
    }
    return field.isPacked()
        ? packed(digits, negative, field, rules)
        : zoned(digits, negative, field, target);
  }

  static boolean isBigEndian(Field field, StorageRules.Numbers rules) {
    return field.rule().machineOrder() ? rules.machineBigEndian() : rules.bigEndian();
  }

  /** The value as an integer in units of the item's last digit. */
  public static BigInteger unscaled(Numeric number, Field field) {
    return number.value().scaleByPowerOfTen(field.scale()).toBigInteger();
  }

  /** One digit for each digit position; those that have none are cut off. */
  static String digits(Numeric number, Field field) {
    char[] digits = new char[field.digits()];
    long shift = (long) number.digits().length() - number.scale() - digits.length + field.scale();
    for (int i = 0; i < digits.length; i++) {
      long from = i + shift;
      boolean written = from >= 0 && from < number.digits().length();
      digits[i] = written ? number.digits().charAt((int) from) : '0';
    }
    return new String(digits);
  }

  /** The low bytes of the two's complement. */
  public static byte[] binary(BigInteger value, int size, boolean bigEndian) {
    byte[] bytes = new byte[size];
    for (int i = 0; i < size; i++) {
      bytes[bigEndian ? size - 1 - i : i] = value.shiftRight(8 * i).byteValue();
    }
    return bytes;
  }

  private static BigInteger truncated(Numeric number, Field field) {
    BigInteger magnitude = new BigInteger(digits(number, field));
    return number.sign() == '-' ? magnitude.negate() : magnitude;
  }

  private static byte[] packed(
      String digits, boolean negative, Field field, StorageRules.Numbers rules) {
    if (field.rule().unpacked()) {
      int sign = negative ? NEGATIVE_NIBBLE : rules.signs().unpackedPositive();
      String each = field.signed() ? digits + Integer.toHexString(sign) : digits;
      return LiteralReader.hexBytes(each.replaceAll("\\p{XDigit}", "0$0"));
    }
    String nibbles = digits;
    if (field.usage() == Usage.PACKED_DECIMAL) {
      nibbles += Integer.toHexString(signNibble(negative, field, rules));
    }
    return LiteralReader.hexBytes(nibbles.length() % 2 == 0 ? nibbles : "0" + nibbles);
  }

  private static int signNibble(boolean negative, Field field, StorageRules.Numbers rules) {
    if (!field.signed()) {
      return rules.signs().unsignedNibble();
    }
    return negative ? NEGATIVE_NIBBLE : rules.signs().positiveNibble();
  }

  private static byte @Nullable [] zoned(
      String digits, boolean negative, Field field, Target target) {
    boolean leading = field.sign().isLeading();
    if (!field.signed() || field.sign().isSeparate()) {
      String sign = !field.signed() ? "" : negative ? "-" : "+";
      return LiteralReader.encode(
          leading ? sign + digits : digits + sign, field.encoding(), target);
    }
    CodePage page = target.codePage();
    StorageRules.Numbers rules = target.numbers();
    byte[] bytes = page.encode(digits);
    if (bytes != null) {
      int at = leading ? 0 : digits.length() - 1;
      int digit = digits.charAt(at) - '0';
      char letter =
          (negative ? rules.signs().negativeDigits() : rules.signs().positiveDigits())
              .charAt(digit);
      // In EBCDIC the sign is the digit's zone, whatever letter the page has for that byte.
      int zoned = signNibble(negative, field, rules) << 4 | digit;
      bytes[at] = (byte) (page.isEbcdic() ? zoned : letter);
    }
    return bytes;
  }
}
