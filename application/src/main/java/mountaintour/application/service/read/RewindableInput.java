package mountaintour.application.service.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;

/** Lets the start of a stream be read many times, fetching no more of it than is asked for. */
final class RewindableInput {
  private static final int MAX_PREVIEW_BYTES = 1 << 16;

  private final InputStream input;
  private final byte[] buffer = new byte[MAX_PREVIEW_BYTES];
  private int bufferedCount;
  // Asking a terminal again after its end of input would wait for a second one.
  private boolean ended;

  RewindableInput(InputStream input) {
    this.input = input;
  }

  /** The stream from its beginning, cut off at the limit. */
  InputStream preview() {
    return new View(/* readsPastPreview= */ false);
  }

  /** The stream from its beginning to its end. Once this is read, no other view may be. */
  InputStream wholeStream() {
    return new View(/* readsPastPreview= */ true);
  }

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
        int count =
            bufferedCount == MAX_PREVIEW_BYTES
                ? -1
                : fetch(buffer, bufferedCount, MAX_PREVIEW_BYTES - bufferedCount);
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
