package mountaintour.file.contest;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Problem;

/**
 * Detects how a file in the programming-contest format is laid out, by looking at its first lines.
 * It finds whether there is a title, whether commas separate numbers, and whether each tour is on
 * its own line.
 */
final class LayoutDetector {
  private static final int MAX_TITLE_LINES = 20;
  // Enough for the two counts and the four tours of the smallest contest case.
  private static final int SAMPLE_LINES = 6;
  private static final int SAMPLE_TOKENS = 40;

  private LayoutDetector() {}

  /**
   * Detects the layout of the input and prepares {@code tokens} for parsing. Skips any title lines,
   * and configures whether commas separate numbers.
   *
   * @return true if the input puts each tour on its own line, which lets the parser report a
   *     missing or extra number on the right line; false if line ends must be treated as ordinary
   *     white space
   */
  static boolean detect(Tokenizer tokens) throws IOException, InputException {
    Optional<Problem> titleProblem = skipTitle(tokens);
    Token token = new Token();
    int[] tokenCounts = new int[SAMPLE_LINES];
    int commaBalance = 0;
    int sampledCount = 0;
    tokens.mark();
    for (int line = 0;
        line < SAMPLE_LINES && sampledCount < SAMPLE_TOKENS && tokens.next(token);
        line++) {
      tokenCounts[line] = 1;
      while (++sampledCount < SAMPLE_TOKENS && tokens.nextOnLine(token)) {
        tokenCounts[line]++;
        commaBalance += tokens.isAfterComma() ? 1 : -1;
      }
    }
    tokens.reset();
    tokens.setCommasSeparate(commaBalance > 0);
    return isLineOriented(tokenCounts, titleProblem);
  }

  /**
   * Returns whether the input puts each tour on its own line, judging by its first few lines.
   *
   * @param tokenCounts the number of tokens on each of the first lines after any title
   * @param titleProblem the error to throw if the title was not really a title; empty if there was
   *     no title
   * @throws InputException if the file's first number is missing, which shows that the supposed
   *     title was that number with a typo, such as {@code l0} for {@code 10}
   */
  private static boolean isLineOriented(int[] tokenCounts, Optional<Problem> titleProblem)
      throws InputException {
    int tourLineCount = 0;
    for (int line = 2; line < SAMPLE_LINES; line++) {
      tourLineCount += tokenCounts[line] == 3 ? 1 : 0;
    }
    boolean firstIsCount = tokenCounts[0] == 1;
    boolean secondIsCount = tokenCounts[1] == 1;
    if (titleProblem.isPresent() && firstIsCount && tokenCounts[1] == 3 && tourLineCount >= 2) {
      // One count is missing, so the line that looked like a title must be that count.
      throw new InputException(List.of(titleProblem.get()));
    }
    boolean nearlyATour = firstIsCount && secondIsCount && Math.abs(tokenCounts[2] - 3) <= 1;
    return nearlyATour || ((firstIsCount || secondIsCount) && tourLineCount >= 2);
  }

  /**
   * Skips any title lines before the first number of the input. A mistyped first number, such as
   * {@code l0} for {@code 10}, looks like a title and is skipped too.
   *
   * @return the error to report if the last skipped line later proves to be such a typo, or empty
   *     if no line was skipped
   */
  private static Optional<Problem> skipTitle(Tokenizer tokens) throws IOException, InputException {
    Token token = new Token();
    Deque<Problem> titleProblems = new ArrayDeque<>();
    while (titleProblems.size() < MAX_TITLE_LINES) {
      tokens.mark();
      if (!tokens.next(token)) {
        break;
      }
      // A title may begin with a number, as "2017 Round 3" does.
      boolean isData =
          token.looksNumeric() && !(tokens.nextOnLine(token) && token.looksLikeProse());
      tokens.reset();
      if (isData) {
        return Optional.ofNullable(titleProblems.peekLast());
      }
      String message = token.describeMismatch("the number of cases", 1, Integer.MAX_VALUE);
      titleProblems.add(new Problem(token.line(), message));
      while (tokens.nextOnLine(token)) {
        if (token.isBinary()) {
          throw new InputException(token.line(), Token.BINARY_DATA_MESSAGE);
        }
      }
    }
    if (titleProblems.isEmpty()) {
      throw new InputException(1, "the input is empty. It should begin with the number of cases.");
    }
    Problem first = titleProblems.getFirst();
    String alternative = " (or, for a timetable, a header with from, to, departure and arrival)";
    throw new InputException(first.line(), first.message() + alternative);
  }
}
