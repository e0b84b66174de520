package mountaintour.file.gtfs.copy;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/**
 * Describes how a character encoding stores an ASCII character: as a single byte or, in UTF-16 and
 * UTF-32, as one byte padded with zero bytes. Commas, quotes and line breaks are all ASCII, so this
 * is enough to find the cells of a CSV file without decoding the file, which could change its
 * bytes.
 *
 * @param width the number of bytes in a code unit
 * @param asciiIndex the index, within a code unit, of the byte that holds an ASCII character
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
   * Converts one code unit to a single byte. An ASCII character keeps its value, and any other code
   * unit becomes a byte outside the ASCII range.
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
   * Returns a view of {@code text} that has one byte for each code unit, so that a byte-oriented
   * CSV scanner can find the cells in any encoding.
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
