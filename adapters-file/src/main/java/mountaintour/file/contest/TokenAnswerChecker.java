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
 * Compares the program's answers, which are lines such as {@code Case #1: 32}, with a file of
 * expected answers. The comparison is token by token, so encoding, spacing, line ends and letter
 * case do not matter. Only one answer is held in memory at a time.
 */
final class TokenAnswerChecker implements AnswerChecker {
  // Far longer than any real answer, so truncating an expected answer here cannot make it match.
  private static final int MAX_CASE_LENGTH = 1000;

  @Override
  public Optional<String> firstDifference(InputStream expected, InputStream actual)
      throws IOException {
    Comparison comparison = compareWith(expected);
    actual.transferTo(comparison.actual());
    return comparison.finish();
  }

  @Override
  public Comparison compareWith(InputStream expected) throws IOException {
    return new LineComparison(Decoding.reader(expected, Optional.empty()));
  }

  /**
   * An output stream that receives the program's answers, one per line, and compares each line with
   * the next expected answer.
   */
  private static final class LineComparison extends OutputStream implements Comparison {
    private final Reader expected;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private String nextToken;
    private int caseNumber;
    private Optional<String> difference = Optional.empty();

    LineComparison(Reader expected) throws IOException {
      this.expected = expected;
      nextToken = readToken(expected);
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
      compareLine(); // checks that no expected answer is left over
      return difference;
    }

    private void compareLine() throws IOException {
      String actualAnswer = line.toString(UTF_8).strip();
      line.reset();
      caseNumber++;
      String expectedAnswer = difference.isEmpty() ? readExpectedCase() : actualAnswer;
      if (!expectedAnswer.equalsIgnoreCase(actualAnswer)) {
        difference =
            Optional.of(
                "case "
                    + caseNumber
                    + " differs: expected "
                    + describe(expectedAnswer)
                    + ", got "
                    + describe(actualAnswer));
      }
    }

    /**
     * Reads the next expected answer, such as {@code Case #1: 32}, and returns its tokens joined by
     * single spaces. An answer ends where the next word {@code Case} begins.
     */
    private String readExpectedCase() throws IOException {
      StringJoiner tokens = new StringJoiner(" ");
      do {
        tokens.add(nextToken);
        nextToken = readToken(expected);
      } while (!nextToken.isEmpty()
          && !nextToken.equalsIgnoreCase("case")
          && tokens.length() < MAX_CASE_LENGTH);
      return tokens.toString();
    }

    private static String readToken(Reader text) throws IOException {
      StringBuilder token = new StringBuilder();
      for (int c = text.read(); c >= 0 && token.length() < MAX_CASE_LENGTH; c = text.read()) {
        if (c > ' ' && !Character.isSpaceChar(c)) {
          token.append((char) c);
        } else if (!token.isEmpty()) {
          break;
        }
      }
      return token.toString();
    }

    private static String describe(String answer) {
      return answer.isEmpty() ? "nothing" : Printable.quoted(answer);
    }
  }
}
