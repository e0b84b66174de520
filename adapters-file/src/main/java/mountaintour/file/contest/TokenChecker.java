package mountaintour.file.contest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Optional;
import java.util.StringJoiner;
import mountaintour.application.Printable;
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.file.text.Decoding;

/**
 * Compares answers token by token, so encoding, spacing, line ends and letter case do not matter.
 * It holds one case at a time.
 */
final class TokenChecker implements AnswerChecker {
  // Far more than any answer has, so that cutting a case off here cannot make it pass.
  private static final int LONGEST_CASE = 1000;

  @Override
  public Optional<String> firstDifference(InputStream expected, InputStream actual)
      throws IOException {
    Comparison comparison = compareWith(expected);
    actual.transferTo(comparison.actual());
    return comparison.finish();
  }

  @Override
  public Comparison compareWith(InputStream expected) throws IOException {
    return new LineByLine(Decoding.reader(expected, Optional.empty()));
  }

  /** Takes the actual answers, which have a line for each case. */
  private static final class LineByLine extends OutputStream implements Comparison {
    private final Reader expected;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private String nextToken;
    private int cases;
    private Optional<String> difference = Optional.empty();

    LineByLine(Reader expected) throws IOException {
      this.expected = expected;
      nextToken = token(expected);
    }

    @Override
    public OutputStream actual() {
      return this;
    }

    @Override
    public void write(int b) throws IOException {
      if (b == '\n') {
        compareLine();
      } else {
        line.write(b);
      }
    }

    @Override
    public Optional<String> finish() throws IOException {
      if (line.size() > 0) {
        compareLine();
      }
      compareLine(); // nothing more may be expected
      return difference;
    }

    private void compareLine() throws IOException {
      String got = line.toString(UTF_8).strip();
      line.reset();
      cases++;
      String wanted = difference.isEmpty() ? expectedCase() : got;
      if (!wanted.equalsIgnoreCase(got)) {
        difference =
            Optional.of(
                "case " + cases + " differs: expected " + show(wanted) + ", got " + show(got));
      }
    }

    /** The tokens up to the next {@code Case}, joined by single spaces. */
    private String expectedCase() throws IOException {
      StringJoiner tokens = new StringJoiner(" ");
      do {
        tokens.add(nextToken);
        nextToken = token(expected);
      } while (!nextToken.isEmpty()
          && !nextToken.equalsIgnoreCase("case")
          && tokens.length() < LONGEST_CASE);
      return tokens.toString();
    }

    private static String token(Reader text) throws IOException {
      StringBuilder token = new StringBuilder();
      for (int c = text.read(); c >= 0 && token.length() < LONGEST_CASE; c = text.read()) {
        if (c > ' ' && !Character.isSpaceChar(c)) {
          token.append((char) c);
        } else if (!token.isEmpty()) {
          break;
        }
      }
      return token.toString();
    }

    private static String show(String answer) {
      return answer.isEmpty() ? "nothing" : Printable.quoted(answer);
    }
  }
}
