package mountaintour.file.contest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
  // Limits the length of a token, and how much longer than the actual answer an expected answer may
  // get before it is cut off. A huge file of expected answers thus cannot fill the heap.
  private static final int MAX_EXCESS_LENGTH = 1000;

  @Override
  public Optional<String> firstDifference(InputStream expected, InputStream actual)
      throws IOException {
    Comparison comparison = compareWith(expected);
    actual.transferTo(comparison.actual());
    return comparison.finish();
  }

  @Override
  public Comparison compareWith(InputStream expected) throws IOException {
    return new CaseComparison(Decoding.reader(expected, Optional.empty()));
  }

  /**
   * An output stream that receives the program's answers, and compares each with the next expected
   * answer. In both, an answer ends where the next word {@code Case} begins, so it may have several
   * lines, as the answer for a fleet with parts does.
   */
  private static final class CaseComparison extends OutputStream implements Comparison {
    private final Reader expected;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final List<String> actualTokens = new ArrayList<>(); // of the current answer
    private final BitSet differingCases = new BitSet();
    private String nextExpectedToken;
    private int caseNumber;
    private Optional<String> firstDifference = Optional.empty();

    CaseComparison(Reader expected) throws IOException {
      this.expected = expected;
      nextExpectedToken = readToken(expected);
    }

    @Override
    public OutputStream actual() {
      return this;
    }

    @Override
    public void write(int b) throws IOException {
      if (b == '\n') {
        endLine();
      } else {
        line.write(b);
      }
    }

    @Override
    public Optional<String> finish() throws IOException {
      endLine();
      if (!actualTokens.isEmpty()) {
        compareCase();
      }
      compareCase(); // checks that no expected answer is left over
      return firstDifference;
    }

    @Override
    public boolean differs(int number) {
      return differingCases.get(number);
    }

    private void endLine() throws IOException {
      Reader text = new StringReader(line.toString(UTF_8));
      line.reset();
      for (String token = readToken(text); !token.isEmpty(); token = readToken(text)) {
        if (token.equalsIgnoreCase("case") && !actualTokens.isEmpty()) {
          compareCase();
        }
        actualTokens.add(token);
      }
    }

    private void compareCase() throws IOException {
      String actualAnswer = String.join(" ", actualTokens);
      actualTokens.clear();
      caseNumber++;
      String expectedAnswer = readExpectedCase(actualAnswer.length() + MAX_EXCESS_LENGTH);
      if (!expectedAnswer.equalsIgnoreCase(actualAnswer)) {
        differingCases.set(caseNumber);
        if (firstDifference.isEmpty()) {
          String both = "expected " + describe(expectedAnswer) + ", got " + describe(actualAnswer);
          firstDifference = Optional.of("case " + caseNumber + " differs: " + both);
        }
      }
    }

    /**
     * Reads the next expected answer, such as {@code Case #1: 32}, and returns its tokens joined by
     * single spaces. Stops early after {@code maxLength} characters.
     */
    private String readExpectedCase(int maxLength) throws IOException {
      StringJoiner tokens = new StringJoiner(" ");
      do {
        tokens.add(nextExpectedToken);
        nextExpectedToken = readToken(expected);
      } while (!nextExpectedToken.isEmpty()
          && !nextExpectedToken.equalsIgnoreCase("case")
          && tokens.length() < maxLength);
      return tokens.toString();
    }

    private static String readToken(Reader text) throws IOException {
      StringBuilder token = new StringBuilder();
      for (int c = text.read(); c >= 0 && token.length() < MAX_EXCESS_LENGTH; c = text.read()) {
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
