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
 * @param asciiAt which of them holds an ASCII character
 */
record CodeUnits(int width, int asciiAt) {
  private static final int NOT_ASCII = 0xff;

  static CodeUnits of(Charset charset) {
    byte[] two = ",,".getBytes(charset); // may begin with a byte-order mark
    int width = two.length - ",".getBytes(charset).length;
    return new CodeUnits(width, two[two.length - 1] == ',' ? width - 1 : 0);
  }

  byte[] encode(String ascii) {
    byte[] bytes = new byte[width * ascii.length()];
    for (int i = 0; i < ascii.length(); i++) {
      bytes[i * width + asciiAt] = (byte) ascii.charAt(i);
    }
    return bytes;
  }

  /** The character that a unit stands for if that is ASCII, and otherwise a byte that is not. */
  int narrow(byte[] unit) {
    for (int i = 0; i < width; i++) {
      if (i != asciiAt && unit[i] != 0) {
        return NOT_ASCII;
      }
    }
    return unit[asciiAt] & 0xff;
  }

  /** The text with one byte for each unit. */
  InputStream narrow(InputStream text) {
    return width == 1 ? text : new Narrowed(this, new BufferedInputStream(text));
  }

  private static final class Narrowed extends InputStream {
    private final CodeUnits units;
    private final InputStream text;

    Narrowed(CodeUnits units, InputStream text) {
      this.units = units;
      this.text = text;
    }

    @Override
    public int read() throws IOException {
      byte[] unit = text.readNBytes(units.width());
      return unit.length < units.width() ? -1 : units.narrow(unit);
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
      int count = 0;
      for (int next; count < wanted && (next = read()) >= 0; count++) {
        target[offset + count] = (byte) next;
      }
      return count == 0 && wanted > 0 ? -1 : count;
    }
  }
}
