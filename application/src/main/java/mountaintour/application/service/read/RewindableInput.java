package mountaintour.application.service.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;

/**
 * Buffers the start of a stream, so that several readers can inspect it in turn to detect its
 * format. The buffer is filled only on demand, so detection does not block waiting for bytes that
 * no reader needs.
 */
final class RewindableInput {
  private static final int MAX_PREVIEW_BYTES = 1 << 16;

  private final InputStream input;
  private final byte[] buffer = new byte[MAX_PREVIEW_BYTES];
  private int bufferedCount;
  // Remembered because reading a terminal again after end of input would wait for a second one.
  private boolean ended;

  RewindableInput(InputStream input) {
    this.input = input;
  }

  /**
   * Returns a new stream that reads the input from its beginning, and ends after at most 64 KiB.
   */
  InputStream preview() {
    return new View(/* readsPastPreview= */ false);
  }

  /**
   * Returns a stream that reads the entire input from its beginning. Once reading of that stream
   * has started, no other stream from this object may be read.
   */
  InputStream wholeStream() {
    return new View(/* readsPastPreview= */ true);
  }

  /** A stream that replays the buffered bytes, and then reads more from the underlying input. */
  private final class View extends InputStream {
    private final boolean readsPastPreview;
    private int position;

    View(boolean readsPastPreview) {
      this.readsPastPreview = readsPastPreview;
    }

    @Override
    public int read() throws IOException {
      byte[] single = new byte[1];
      return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (length == 0) {
        return 0;
      }
      if (position == bufferedCount) {
        if (readsPastPreview) {
          return fetch(target, offset, length);
        }
        int room = buffer.length - bufferedCount;
        int count = room == 0 ? -1 : fetch(buffer, bufferedCount, room);
        if (count < 0) {
          return -1;
        }
        bufferedCount += count;
      }
      int count = Math.min(length, bufferedCount - position);
      System.arraycopy(buffer, position, target, offset, count);
      position += count;
      return count;
    }

    private int fetch(byte[] target, int offset, int length) throws IOException {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted");
      }
      int count = ended ? -1 : input.read(target, offset, length);
      ended = count < 0;
      return count;
    }
  }
}
