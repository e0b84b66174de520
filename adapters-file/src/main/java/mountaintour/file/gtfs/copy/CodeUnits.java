package mountaintour.file.gtfs.copy;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/**
 * How an encoding writes ASCII: as one byte, or as one byte among zeros in UTF-16 and UTF-32.
 * Commas, quotes and line ends are all ASCII, so a file's cells can be found without decoding it,
 * which could change its bytes.
 *
 * @param width the bytes in a unit
 * @param asciiIndex which of them holds an ASCII character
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

  /** The character that a unit stands for if that is ASCII, and otherwise a byte that is not. */
  int toSingleByte(byte[] unit) {
    for (int i = 0; i < width; i++) {
      if (i != asciiIndex && unit[i] != 0) {
        return NOT_ASCII;
      }
    }
    return unit[asciiIndex] & 0xff;
  }

  /** The text with one byte for each unit. */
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

      // The inherited method would swallow a failure to read any byte but the first.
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
