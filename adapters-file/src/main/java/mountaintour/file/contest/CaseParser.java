package mountaintour.file.contest;

import java.io.IOException;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.domain.Timetable;

/** Reads the cases of one input, and says where and why they are malformed. */
final class CaseParser {
  private static final int MAX_CAMPS = 10_000_000;
  private static final int CONTEST_CASES = 100;
  private static final int CONTEST_CAMPS = 1000;
  private static final int CONTEST_DURATION = 1000;

  private final Tokenizer tokens;
  private final boolean byLine;
  private final boolean tuned;
  private final ReadOptions options;
  private final TimetableReader.Listener listener;
  // The tokens of the count or tour being read; the last holder takes any that are too many.
  private final Token[] row = {new Token(), new Token(), new Token(), new Token()};
  private long lastLine = 1;
  private int caseNumber;
  private int fewestCamps = Integer.MAX_VALUE;
  private boolean sound;

  CaseParser(
      Tokenizer tokens,
      boolean byLine,
      boolean tuned,
      ReadOptions options,
      TimetableReader.Listener listener) {
    this.tokens = tokens;
    this.byLine = byLine;
    this.tuned = tuned;
    this.options = options;
    this.listener = listener;
  }

  void readAll() throws IOException, InputException {
    int cases = count(readRow(1), "the number of cases", Integer.MAX_VALUE);
    requireStrictly("the number of cases", 1, CONTEST_CASES);
    if (options.start().toSeconds() % 3600 != 0 || options.transfer().toSeconds() % 3600 != 0) {
      throw new InputException(
          0, "contest input counts in hours, so the start and the transfer must be whole hours");
    }
    while (caseNumber < cases) {
      int found = readRow(1);
      if (found == 0) {
        throw new InputException(
            lastLine, "the input ends after " + caseNumber + " of its " + cases + " cases");
      }
      caseNumber++;
      readCase(count(found, "the number of camps", MAX_CAMPS));
    }
    requireEnd(cases);
  }

  private void readCase(int camps) throws IOException, InputException {
    sound = true;
    long line = row[0].line();
    requireStrictly("the number of camps", 2, CONTEST_CAMPS);
    requireFewForEmptyRuns(camps, line);
    int tours = 2 * camps;
    Timetable.Builder builder = Timetable.builder(ContestDraft.DAY).expectedTours(tours);
    int tour = 0;
    while (tour < tours) {
      if (tuned && sound) {
        int next = TourLines.read(tokens, builder, tour, camps);
        lastLine = next > tour ? tokens.line - 1 : lastLine;
        tour = next;
      }
      if (tour < tours) {
        readTour(builder, tour++, camps);
      }
    }
    if (sound) {
      listener.found(
          new ContestDraft(caseNumber, line, camps, camps < fewestCamps, builder, options, null));
      fewestCamps = Math.min(fewestCamps, camps);
    }
  }

  private void readTour(Timetable.Builder builder, int tour, int camps)
      throws IOException, InputException {
    int found = readRow(3);
    if (found == 0 || row[0].isCodeFence() || (found < 3 && !byLine)) {
      throw new InputException(
          lastLine, inCase() + "the input ends after " + tour + " of its " + 2 * camps + " tours");
    }
    if (found != 3) {
      String message = "expected 3 numbers (camp, hour, duration), found " + found;
      report(row[0], tour, message, /* fatal= */ found == 1);
      return;
    }
    int longest = options.strict() ? CONTEST_DURATION : Integer.MAX_VALUE;
    check(row[0], tour, "the camp", 1, camps);
    check(row[1], tour, "the hour", 0, ContestDraft.DAY - 1);
    check(row[2], tour, "the duration", 1, longest);
    if (options.strict() && row[0].isWithin(tour / 2 + 1, tour / 2 + 1)) {
      report(row[0], tour, "it ends at its own camp, " + row[0].value(), /* fatal= */ false);
    }
    if (sound) {
      builder.tour(tour / 2, row[0].value() - 1, row[1].value(), row[2].value());
    }
  }

  /** Reads a line, or without a layout by line, {@code wanted} tokens. Gives how many it found. */
  private int readRow(int wanted) throws IOException, InputException {
    int found = 0;
    while (byLine || found < wanted) {
      Token token = row[Math.min(found, row.length - 1)];
      boolean sameLine = byLine && found > 0;
      if (!(sameLine ? tokens.nextOnLine(token) : tokens.next(token))) {
        break;
      }
      lastLine = token.line();
      found++;
    }
    return found;
  }

  private int count(int found, String what, int most) throws InputException {
    if (!row[0].isWithin(1, most)) {
      throw new InputException(row[0].line(), inCase() + row[0].refusal(what, 1, most));
    }
    if (found != 1) {
      String hint =
          found == 3 && caseNumber > 1
              ? "; has case " + (caseNumber - 1) + " a tour too many?"
              : "";
      throw new InputException(
          row[0].line(), inCase() + "expected 1 number (" + what + "), found " + found + hint);
    }
    return row[0].value();
  }

  private void requireStrictly(String what, int least, int most) throws IOException {
    if (options.strict() && !row[0].isWithin(least, most)) {
      sound = false;
      listener.malformed(new Problem(row[0].line(), inCase() + row[0].refusal(what, least, most)));
    }
  }

  /** The tours of an unsound case are not kept, so a huge one is refused in a small heap. */
  private void requireFewForEmptyRuns(int camps, long line) throws IOException {
    int limit = Timetable.MAX_CAMPS_WITH_EMPTY_RUNS;
    if (camps > limit && !options.emptyRuns().isNone()) {
      sound = false;
      listener.malformed(
          new Problem(
              line,
              inCase() + "there are " + camps + " camps; with empty runs the limit is " + limit));
    }
  }

  private void check(Token token, int tour, String what, int least, int most)
      throws IOException, InputException {
    if (!token.isWithin(least, most)) {
      // Without lines to go by, all that follows a bad number may be out of step.
      report(token, tour, token.refusal(what, least, most), /* fatal= */ !byLine);
    }
  }

  private void report(Token token, int tour, String message, boolean fatal)
      throws IOException, InputException {
    sound = false;
    Problem problem =
        new Problem(token.line(), "case " + caseNumber + ", tour " + (tour + 1) + ": " + message);
    if (fatal) {
      throw new InputException(List.of(problem));
    }
    listener.malformed(problem);
  }

  private void requireEnd(int cases) throws IOException, InputException {
    Token token = row[0];
    while (tokens.next(token)) {
      if (!token.isCodeFence()) {
        throw new InputException(
            token.line(),
            "found '" + token.text() + "' after case " + cases + ", the last; expected the end");
      }
    }
  }

  private String inCase() {
    return caseNumber == 0 ? "" : "case " + caseNumber + ": ";
  }
}
