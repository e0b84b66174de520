package mountaintour.file.contest;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import mountaintour.application.Problem;
import mountaintour.application.port.out.TimetableReader;

/**
 * An input stream that passes bytes through unchanged, and reports where they break the strict
 * layout rules of the programming-contest format. The rules require numbers without leading zeros,
 * single spaces between numbers, and a line feed after every line. Each kind of violation is
 * reported only once.
 */
final class StrictLayoutChecker extends InputStream {
  private final InputStream input;
  private final TimetableReader.Listener listener;
  private final Set<String> reported = new HashSet<>();
  private long line = 1;
  private int previous = '\n';
  private boolean afterLeadingZero;

  StrictLayoutChecker(InputStream input, TimetableReader.Listener listener) {
    this.input = input;
    this.listener = listener;
  }

  @Override
  public int read() throws IOException {
    int c = input.read();
    inspect(c);
    return c;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = input.read(target, offset, length);
    if (count < 0) {
      inspect(Tokenizer.END);
    }
    for (int i = 0; i < count; i++) {
      inspect(target[offset + i] & 0xff);
    }
    return count;
  }

  private void inspect(int c) throws IOException {
    String violation = describeViolation(c);
    if (!violation.isEmpty() && reported.add(violation)) {
      listener.malformed(new Problem(line, violation));
    }
    afterLeadingZero = c == '0' && (previous == ' ' || previous == '\n');
    line += c == '\n' ? 1 : 0;
    previous = c == Tokenizer.END ? '\n' : c;
  }

  private String describeViolation(int c) {
    if (c >= '0' && c <= '9') {
      return afterLeadingZero ? "a number has a leading zero" : "";
    }
    return switch (c) {
      case ' ' -> previous == ' ' || previous == '\n' ? "an extra space" : "";
      case '\n' -> previous == '\n' ? "an empty line" : previous == ' ' ? "a trailing space" : "";
      case '\r' -> "a carriage return instead of a line feed alone";
      case '\t' -> "a tab instead of a space";
      case Tokenizer.END -> previous == '\n' ? "" : "the last line has no line feed";
      default ->
          c >= 0x80
              ? "a byte-order mark or other text that is not ASCII"
              : "a character that is not a digit, a space or a line feed";
    };
  }
}
