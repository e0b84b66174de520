package mountaintour.file.contest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.Timetable;

/**
 * Parses the timetables (test cases) in a file in the programming-contest format, and reports the
 * line and the cause of each error.
 */
final class CaseParser {
  private static final int MAX_CAMPS = 10_000_000;
  private static final int MAX_STRICT_CASES = 100;
  private static final int MAX_STRICT_CAMPS = 1000;
  private static final int MAX_STRICT_DURATION = 1000;

  private final Tokenizer tokens;
  private final boolean lineOriented;
  private final boolean useFastPath;
  // Only the inspect command shows each tour's line. It reads every timetable as running once, so
  // ordinary runs need not store the lines.
  private final boolean keepsLines;
  private final ReadOptions options;
  private final TimetableReader.Listener listener;
  // The tokens of the current count or tour. The fourth element receives any surplus tokens.
  private final Token[] row = {new Token(), new Token(), new Token(), new Token()};
  private long lastLine = 1;
  private int caseNumber;
  private int minCampCount = Integer.MAX_VALUE;
  private boolean caseIsValid;

  CaseParser(
      Tokenizer tokens,
      boolean lineOriented,
      boolean useFastPath,
      ReadOptions options,
      TimetableReader.Listener listener) {
    this.tokens = tokens;
    this.lineOriented = lineOriented;
    keepsLines = options.question().isOnce();
    this.useFastPath = useFastPath && lineOriented && !options.strict() && !keepsLines;
    this.options = options;
    this.listener = listener;
  }

  void readAll() throws IOException, InputException {
    int caseCount = parseCount(readRow(1), "the number of cases", Integer.MAX_VALUE);
    checkStrictRange("the number of cases", 1, MAX_STRICT_CASES);
    Question question = options.question();
    if (question.start().toSeconds() % 3600 != 0 || question.transfer().toSeconds() % 3600 != 0) {
      throw new InputException(
          0, "contest input counts in hours, so the start and the transfer must be whole hours");
    }
    while (caseNumber < caseCount) {
      int tokenCount = readRow(1);
      if (tokenCount == 0) {
        throw new InputException(
            lastLine, "the input ends after " + caseNumber + " of its " + caseCount + " cases");
      }
      caseNumber++;
      readCase(parseCount(tokenCount, "the number of camps", MAX_CAMPS));
    }
    requireEnd(caseCount);
  }

  private void readCase(int campCount) throws IOException, InputException {
    caseIsValid = true;
    long line = row[0].line();
    checkStrictRange("the number of camps", 2, MAX_STRICT_CAMPS);
    checkCampLimitForEmptyRuns(campCount);
    int tourCount = 2 * campCount;
    Timetable.Builder builder =
        Timetable.builder(ContestDraft.HOURS_PER_DAY).expectedTours(tourCount);
    List<Long> tourLines = keepsLines ? new ArrayList<>() : List.of();
    int tour = 0;
    while (tour < tourCount) {
      if (useFastPath && caseIsValid) {
        int next = FastTourParser.read(tokens, builder, tour, campCount);
        lastLine = next > tour ? tokens.line - 1 : lastLine;
        tour = next;
      }
      if (tour < tourCount) {
        readTour(builder, tour++, campCount);
        if (keepsLines) {
          tourLines.add(row[0].line());
        }
      }
    }
    if (caseIsValid) {
      listener.found(
          new ContestDraft(
              caseNumber, line, campCount, campCount < minCampCount, builder, tourLines, options));
      minCampCount = Math.min(minCampCount, campCount);
    }
  }

  private void readTour(Timetable.Builder builder, int tour, int campCount)
      throws IOException, InputException {
    int tokenCount = readRow(3);
    if (tokenCount == 0 || row[0].isCodeFence() || (tokenCount < 3 && !lineOriented)) {
      throw error(lastLine, "the input ends after " + tour + " of its " + 2 * campCount + " tours");
    }
    if (tokenCount != 3) {
      String message = "expected 3 numbers (camp, hour, duration), found " + tokenCount;
      reportTourProblem(row[0], tour, message, /* fatal= */ tokenCount == 1);
      return;
    }
    int maxDuration = options.strict() ? MAX_STRICT_DURATION : Integer.MAX_VALUE;
    checkRange(row[0], tour, "the camp", 1, campCount);
    checkRange(row[1], tour, "the hour", 0, ContestDraft.HOURS_PER_DAY - 1);
    checkRange(row[2], tour, "the duration", 1, maxDuration);
    if (options.strict() && row[0].isWithin(tour / 2 + 1, tour / 2 + 1)) {
      reportTourProblem(
          row[0], tour, "it ends at its own camp, " + row[0].value(), /* fatal= */ false);
    }
    if (caseIsValid) {
      builder.tour(tour / 2, row[0].value() - 1, row[1].value(), row[2].value());
    }
  }

  /**
   * Reads the next tour or count (such as the number of camps) into {@code row}, and returns how
   * many tokens were read. If the input puts each tour on its own line, this reads a whole line.
   * Otherwise it reads {@code expectedCount} tokens.
   */
  private int readRow(int expectedCount) throws IOException, InputException {
    int tokenCount = 0;
    while (lineOriented || tokenCount < expectedCount) {
      Token token = row[Math.min(tokenCount, row.length - 1)];
      boolean sameLine = lineOriented && tokenCount > 0;
      if (!(sameLine ? tokens.nextOnLine(token) : tokens.next(token))) {
        break;
      }
      lastLine = token.line();
      tokenCount++;
    }
    return tokenCount;
  }

  private int parseCount(int tokenCount, String subject, int max) throws InputException {
    if (!row[0].isWithin(1, max)) {
      throw error(row[0].line(), row[0].describeMismatch(subject, 1, max));
    }
    if (tokenCount != 1) {
      String message = "expected 1 number (" + subject + "), found " + tokenCount;
      String hint = ". Does case " + (caseNumber - 1) + " have a tour too many?";
      throw error(row[0].line(), tokenCount == 3 && caseNumber > 1 ? message + hint : message);
    }
    return row[0].value();
  }

  private void checkStrictRange(String subject, int min, int max) throws IOException {
    if (options.strict() && !row[0].isWithin(min, max)) {
      reportCountProblem(row[0].describeMismatch(subject, min, max));
    }
  }

  /**
   * Reports an error if the timetable being parsed has more camps than are allowed with empty runs.
   * After the error, the timetable's tours are parsed but not stored, so even a huge timetable is
   * rejected without filling the heap.
   */
  private void checkCampLimitForEmptyRuns(int campCount) throws IOException {
    int limit = Timetable.MAX_CAMPS_WITH_EMPTY_RUNS;
    if (campCount > limit && !options.question().emptyRuns().isNone()) {
      reportCountProblem(
          "there are " + campCount + " camps. With empty runs, the limit is " + limit + ".");
    }
  }

  private void reportCountProblem(String message) throws IOException {
    caseIsValid = false;
    listener.malformed(new Problem(row[0].line(), casePrefix() + message));
  }

  private void checkRange(Token token, int tour, String subject, int min, int max)
      throws IOException, InputException {
    if (!token.isWithin(min, max)) {
      // If line ends carry no meaning, everything after a bad number may be misaligned.
      reportTourProblem(
          token, tour, token.describeMismatch(subject, min, max), /* fatal= */ !lineOriented);
    }
  }

  private void reportTourProblem(Token token, int tour, String message, boolean fatal)
      throws IOException, InputException {
    caseIsValid = false;
    Problem problem =
        new Problem(token.line(), "case " + caseNumber + ", tour " + (tour + 1) + ": " + message);
    if (fatal) {
      throw new InputException(List.of(problem));
    }
    listener.malformed(problem);
  }

  private void requireEnd(int caseCount) throws IOException, InputException {
    Token token = row[0];
    while (tokens.next(token)) {
      if (!token.isCodeFence()) {
        String message = "found '%s' after case %s, which is the last. The input should end there.";
        throw new InputException(token.line(), message.formatted(token.text(), caseCount));
      }
    }
  }

  private InputException error(long line, String message) {
    return new InputException(line, casePrefix() + message);
  }

  private String casePrefix() {
    return caseNumber == 0 ? "" : "case " + caseNumber + ": ";
  }
}
