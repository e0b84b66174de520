package mountaintour.file.verify;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;

/**
 * A reader that returns the rest of the current line of another reader. The line is streamed
 * because the JSON of a long route may not fit in a string.
 *
 * <p>Closing this reader advances the other reader to its next line. NUL and Ctrl-Z characters,
 * which pad some old files, are read as spaces.
 */
final class SingleLineReader extends Reader {
  private final BufferedReader text;
  private boolean isAtEnd;

  SingleLineReader(BufferedReader text) {
    this.text = text;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (isAtEnd) {
      return -1;
    }
    text.mark(length);
    int count = text.read(target, offset, length);
    for (int i = 0; i < count; i++) {
      char c = target[offset + i];
      if (c == '\n' || c == '\r') {
        isAtEnd = true;
        text.reset();
        text.skip(i + 1L);
        skipLineFeedAfter(c);
        return i == 0 ? -1 : i;
      }
      target[offset + i] = c == 0 || c == 0x1a ? ' ' : c;
    }
    isAtEnd = count < 0;
    return count;
  }

  @Override
  public void close() throws IOException {
    transferTo(Writer.nullWriter());
  }

  private void skipLineFeedAfter(char lineEnd) throws IOException {
    text.mark(1);
    if (lineEnd == '\r' && text.read() != '\n') {
      text.reset();
    }
  }
}
