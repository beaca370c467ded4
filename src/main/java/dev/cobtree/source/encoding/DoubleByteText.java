package dev.cobtree.source.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * East Asian text that has characters of a vendor's or a user's own, which Unicode lacks. Each gets
 * a stand-in of its own width, so that columns and lengths stay right.
 */
public record DoubleByteText(String text, int unknownCharacters) {
  /** The geta mark, which printers set for a character that they do not have. */
  public static final char STAND_IN = '〓';

  private static final int LEAST_SECOND_BYTE = 0x40;

  public static DoubleByteText decode(byte[] bytes, Charset encoding) {
    CharsetDecoder decoder = encoding.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int unknown = 0;
    while (decoder.decode(in, out, true).isError()) {
      int next = in.position() + 1;
      boolean isPair = next < bytes.length && (bytes[next] & 0xFF) >= LEAST_SECOND_BYTE;
      out.put(isPair ? STAND_IN : '\uFFFD');
      in.position(isPair ? next + 1 : next);
      unknown++;
    }
    return new DoubleByteText(out.flip().toString(), unknown);
  }
}
