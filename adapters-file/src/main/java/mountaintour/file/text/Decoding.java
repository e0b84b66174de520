package mountaintour.file.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;

/** Detects the character encoding of a text input, and decodes the input. */
public final class Decoding {
  private static final int SIGNATURE_LENGTH = 4;

  private Decoding() {}

  /**
   * Returns a stream of the text in {@code input}, encoded as UTF-8 without a byte-order mark. The
   * encoding of {@code input} is determined as in {@link #charset}.
   *
   * @param input the encoded text, which the caller must close
   * @param stated the encoding that the user specified, if any
   * @return the same text in UTF-8
   * @throws IOException if the first bytes of {@code input} cannot be read
   */
  public static InputStream utf8(InputStream input, Optional<Charset> stated) throws IOException {
    byte[] start = new byte[SIGNATURE_LENGTH];
    // Avoids readNBytes(int), which seeks on JDK 17 and so fails on a pipe.
    start = Arrays.copyOf(start, input.readNBytes(start, 0, SIGNATURE_LENGTH));
    Charset charset = charset(start, stated);
    int markLength =
        charsetFromByteOrderMark(start).isPresent() ? "\ufeff".getBytes(charset).length : 0;
    PushbackInputStream bytes = new PushbackInputStream(input, SIGNATURE_LENGTH);
    bytes.unread(start, markLength, start.length - markLength);
    return charset.equals(UTF_8)
        ? bytes
        : new Utf8EncodingStream(new InputStreamReader(bytes, charset));
  }

  /**
   * Returns a reader of the text in {@code input}, whose encoding is determined as in {@link
   * #charset}. Bytes that are not valid in that encoding are read as U+FFFD.
   *
   * @param input the encoded text, which the caller must close
   * @param stated the encoding that the user specified, if any
   * @return the decoded text, without a byte-order mark
   * @throws IOException if the first bytes of {@code input} cannot be read
   */
  public static BufferedReader reader(InputStream input, Optional<Charset> stated)
      throws IOException {
    return new BufferedReader(new InputStreamReader(utf8(input, stated), UTF_8));
  }

  /**
   * Determines the encoding of an input from its first bytes. A byte-order mark takes precedence,
   * followed by {@code stated}. If there is neither, the encoding is UTF-16 if every second byte is
   * zero, and otherwise UTF-8.
   *
   * @param start the first four bytes of the input, or all of a shorter input
   * @param stated the encoding that the user specified, if any
   * @return the encoding in which to read the input
   */
  public static Charset charset(byte[] start, Optional<Charset> stated) {
    return charsetFromByteOrderMark(start).orElse(stated.orElse(charsetFromZeroBytes(start)));
  }

  private static Optional<Charset> charsetFromByteOrderMark(byte[] start) {
    String bytes = new String(start, ISO_8859_1);
    if (bytes.startsWith("\u00ef\u00bb\u00bf")) {
      return Optional.of(UTF_8);
    }
    if (bytes.startsWith("\u00ff\u00fe")) {
      return Optional.of(bytes.endsWith("\0\0") ? Charset.forName("UTF-32LE") : UTF_16LE);
    }
    if (bytes.equals("\0\0\u00fe\u00ff")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    return bytes.startsWith("\u00fe\u00ff") ? Optional.of(UTF_16BE) : Optional.empty();
  }

  private static Charset charsetFromZeroBytes(byte[] start) {
    if (start.length < SIGNATURE_LENGTH) {
      return UTF_8;
    }
    if (start[0] != 0 && start[1] == 0 && start[3] == 0) {
      return UTF_16LE;
    }
    return start[0] == 0 && start[1] != 0 && start[2] == 0 ? UTF_16BE : UTF_8;
  }

  /** A stream of the UTF-8 bytes of the characters from a {@link Reader}. */
  private static final class Utf8EncodingStream extends InputStream {
    private final Reader text;
    private final char[] block = new char[8192];
    private ByteBuffer encoded = ByteBuffer.allocate(0);

    Utf8EncodingStream(Reader text) {
      this.text = text;
    }

    @Override
    public int read() throws IOException {
      return fill() ? encoded.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (length > 0 && !fill()) {
        return -1;
      }
      int count = Math.min(length, encoded.remaining());
      encoded.get(target, offset, count);
      return count;
    }

    private boolean fill() throws IOException {
      if (!encoded.hasRemaining()) {
        int count = text.read(block, 0, block.length - 1);
        if (count < 0) {
          return false;
        }
        if (Character.isHighSurrogate(block[count - 1])) {
          count += Math.max(0, text.read(block, count, 1));
        }
        encoded = ByteBuffer.wrap(new String(block, 0, count).getBytes(UTF_8));
      }
      return true;
    }
  }
}
