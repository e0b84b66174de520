package mountaintour.application.service.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Puts a byte-order mark before the first byte, so that output without content stays empty. */
final class ByteOrderMarkOutputStream extends FilterOutputStream {
  private boolean markWritten;

  private ByteOrderMarkOutputStream(OutputStream output) {
    super(output);
  }

  static OutputStream of(OutputStream output) {
    return new ByteOrderMarkOutputStream(output);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (!markWritten && length > 0) {
      out.write("\ufeff".getBytes(UTF_8));
      markWritten = true;
    }
    out.write(bytes, offset, length);
  }
}
