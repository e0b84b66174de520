package mountaintour.file.gtfs.copy;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/**
 * Describes how a character encoding stores an ASCII character. For example, UTF-8 stores a comma
 * as the byte 2C, and UTF-16LE stores it as 2C 00. With this knowledge, a CSV file can be edited
 * without being decoded, so all other bytes stay exactly as they were.
 *
 * @param width the number of bytes that an ASCII character takes: 1, 2 or 4
 * @param asciiIndex the index of the byte that holds the character's value. The other bytes are
 *     zero.
 */
record CodeUnits(int width, int asciiIndex) {
  private static final int NOT_ASCII = 0xff;

  static CodeUnits of(Charset charset) {
    byte[] twoCommas = ",,".getBytes(charset); // may begin with a byte-order mark
    int width = twoCommas.length - ",".getBytes(charset).length;
    return new CodeUnits(width, twoCommas[twoCommas.length - 1] == ',' ? width - 1 : 0);
  }

  byte[] encode(String ascii) {
    byte[] bytes = new byte[width * ascii.length()];
    for (int i = 0; i < ascii.length(); i++) {
      bytes[i * width + asciiIndex] = (byte) ascii.charAt(i);
    }
    return bytes;
  }

  /**
   * Narrows one code unit of text, such as two bytes of UTF-16, to a single byte. An ASCII
   * character keeps its value. Anything else becomes a byte outside the ASCII range.
   */
  int toSingleByte(byte[] unit) {
    for (int i = 0; i < width; i++) {
      if (i != asciiIndex && unit[i] != 0) {
        return NOT_ASCII;
      }
    }
    return unit[asciiIndex] & 0xff;
  }

  /**
   * Returns a view of {@code text} in which each code unit (two bytes in UTF-16, for example) is
   * reduced to one byte. ASCII characters keep their values, so the CSV scanner, which reads bytes,
   * can find the commas and quotes in any encoding.
   */
  InputStream toSingleByte(InputStream text) {
    if (width == 1) {
      return text;
    }
    InputStream units = new BufferedInputStream(text);
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] unit = units.readNBytes(width);
        return unit.length < width ? -1 : toSingleByte(unit);
      }

      // The inherited method would swallow an IOException that occurs after the first byte.
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = 0;
        for (int next; count < length && (next = read()) >= 0; count++) {
          target[offset + count] = (byte) next;
        }
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }
}
