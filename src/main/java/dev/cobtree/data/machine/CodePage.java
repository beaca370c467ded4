package dev.cobtree.data.machine;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The character set of data in memory. It never substitutes for a character that it lacks. */
public final class CodePage {
  private static final Map<String, CodePage> LOADED = new ConcurrentHashMap<>();
  private static final int EBCDIC_SPACE = 0x40;
  private static final byte SHIFT_OUT = 0x0E;
  private static final byte SHIFT_IN = 0x0F;
  private static final char DOUBLE_BYTE_SPACE = 0x3000;
  private static final int FULL_WIDTH_DISTANCE = 0xFF01 - '!';

  private final String name;
  private final @Nullable Charset charset;

  /** For a page that the JDK lacks: the character of each byte. */
  private final String table;

  /** The byte of each ASCII character, or -1. Most text needs no more. */
  private final short[] ascii = new short[128];

  private CodePage(String name, @Nullable Charset charset, String table) {
    this.name = name;
    this.charset = charset;
    this.table = table;
    for (char c = 0; c < ascii.length; c++) {
      byte[] bytes = encodeAny(String.valueOf(c));
      ascii[c] = (short) (bytes != null && bytes.length == 1 ? bytes[0] & 0xFF : -1);
    }
  }

  public static CodePage of(Charset charset) {
    CodePage page = LOADED.get(charset.name());
    return page != null ? page : remember(new CodePage(charset.name(), charset, ""));
  }

  /** A single-byte page given as the Latin-1 code of each byte, in hexadecimal. */
  public static CodePage ofTable(String name, List<String> rows) {
    CodePage page = LOADED.get(name);
    if (page != null) {
      return page;
    }
    String table =
        new String(HexFormat.of().parseHex(String.join("", rows)), StandardCharsets.ISO_8859_1);
    return remember(new CodePage(name, null, table));
  }

  /** The page with a name or a CCSID number; null if the JDK has none. */
  public static @Nullable CodePage named(String name) {
    boolean numbered = !name.isEmpty() && Character.isDigit(name.charAt(0));
    try {
      String number = numbered ? Integer.toString(Integer.parseInt(name)) : "";
      return of(
          Charset.forName(numbered ? "cp" + (number.length() < 3 ? "0" : "") + number : name));
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  private static CodePage remember(CodePage page) {
    LOADED.put(page.name, page);
    return page;
  }

  public String name() {
    return name;
  }

  /** Whether digits, letters and the space take one byte each, as display items need. */
  public boolean suitsDisplayItems() {
    return ascii['0'] >= 0 && ascii['A'] >= 0 && ascii[' '] >= 0;
  }

  public boolean isEbcdic() {
    return ascii[' '] == EBCDIC_SPACE;
  }

  /** The byte of an ASCII character, or -1. */
  public int byteOf(char c) {
    return ascii[c];
  }

  /** The bytes of a text, with shift codes if the page has them; null if it lacks a character. */
  public byte @Nullable [] encode(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      if (c >= ascii.length || ascii[c] < 0) {
        byte[] any = encodeAny(text);
        return any == null && isEbcdic() ? encodeWrittenShifts(text) : any;
      }
      bytes[i] = (byte) ascii[c];
    }
    return bytes;
  }

  /** The JDK's mixed pages add shift codes themselves, and refuse those that the text has. */
  private byte @Nullable [] encodeWrittenShifts(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int done = 0;
    for (int out = text.indexOf(SHIFT_OUT); out >= 0; out = text.indexOf(SHIFT_OUT, done)) {
      int in = text.indexOf(SHIFT_IN, out);
      byte[] singles = encodeAny(text.substring(done, out));
      byte[] doubles = in < 0 ? null : encodeDoubleBytes(text.substring(out + 1, in));
      if (singles == null || doubles == null) {
        return null;
      }
      bytes.writeBytes(singles);
      bytes.write(SHIFT_OUT);
      bytes.writeBytes(doubles);
      bytes.write(SHIFT_IN);
      done = in + 1;
    }
    byte[] rest = encodeAny(text.substring(done));
    if (rest == null) {
      return null;
    }
    bytes.writeBytes(rest);
    return bytes.toByteArray();
  }

  /** Two bytes for each character and no shift codes; null if a character has no such form. */
  public byte @Nullable [] encodeDoubleBytes(String text) {
    byte[] bytes = new byte[2 * text.length()];
    for (int i = 0; i < text.length(); i++) {
      byte[] one = encodeAny(String.valueOf(fullWidth(text.charAt(i))));
      int shift = isEbcdic() ? 1 : 0;
      if (one == null || one.length != 2 + 2 * shift) {
        return null;
      }
      System.arraycopy(one, shift, bytes, 2 * i, 2);
    }
    return bytes;
  }

  /** Every EBCDIC page has the same double-byte space, even one with no other double bytes. */
  public byte @Nullable [] doubleByteSpace() {
    return isEbcdic() ? new byte[] {EBCDIC_SPACE, EBCDIC_SPACE} : encodeDoubleBytes(" ");
  }

  /** The first character of a text that the page cannot give, as a message names it. */
  public String firstLacking(String text, boolean doubleBytes) {
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      String one = Character.toString(text.codePointAt(i));
      if ((doubleBytes ? encodeDoubleBytes(one) : encode(one)) == null) {
        String code = Integer.toHexString(text.codePointAt(i)).toUpperCase(Locale.ROOT);
        return "'" + one + "' (U+" + "0".repeat(Math.max(0, 4 - code.length())) + code + ")";
      }
    }
    return "a character";
  }

  public String decode(byte[] bytes) {
    if (charset != null) {
      return new String(bytes, charset);
    }
    char[] chars = new char[bytes.length];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = table.charAt(bytes[i] & 0xFF);
    }
    return new String(chars);
  }

  /** Null if the page has no double-byte characters. */
  public @Nullable String decodeDoubleBytes(byte[] bytes) {
    if (encodeDoubleBytes(" ") == null) {
      return null;
    }
    if (!isEbcdic()) {
      return decode(bytes);
    }
    byte[] shifted = new byte[bytes.length + 2];
    System.arraycopy(bytes, 0, shifted, 1, bytes.length);
    shifted[0] = SHIFT_OUT;
    shifted[shifted.length - 1] = SHIFT_IN;
    return decode(shifted);
  }

  /** Source that was converted from the host shows double-byte Latin letters as plain ones. */
  private static char fullWidth(char c) {
    if (c == ' ') {
      return DOUBLE_BYTE_SPACE;
    }
    return c > ' ' && c <= '~' ? (char) (c + FULL_WIDTH_DISTANCE) : c;
  }

  private byte @Nullable [] encodeAny(String text) {
    if (charset == null) {
      byte[] bytes = new byte[text.length()];
      for (int i = 0; i < bytes.length; i++) {
        int found = table.indexOf(text.charAt(i));
        if (found < 0) {
          return null;
        }
        bytes[i] = (byte) found;
      }
      return bytes;
    }
    if (!charset.canEncode()) {
      return null;
    }
    try {
      ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(text));
      byte[] copy = new byte[bytes.remaining()];
      bytes.get(copy);
      return copy;
    } catch (CharacterCodingException lacking) {
      return null;
    }
  }
}
