package mountaintour.file.table.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.wording.Phrases;
import mountaintour.file.table.tour.Journey;

/**
 * Collects the notes, warnings and errors that arise while one table is read. Normally any invalid
 * ("bad") row causes the table to be rejected, and the errors of the bad rows are listed together.
 * With {@code --skip-bad-rows}, the bad rows are left out instead, and the user gets one warning.
 */
public final class Diagnostics {
  private static final int MAX_WARNINGS = 10; // for each cause, and for unread columns
  private static final int MAX_ERRORS = ValidateUseCase.MAX_PROBLEMS;

  /**
   * The kinds of warning about individual lines. Only the first few warnings of each kind are shown
   * to the user.
   */
  enum Cause {
    COMMENT_READ_AS_TOUR,
    UNREAD_DAYS,
    LONG_RIDE,
    MISSING_TOURS,
    CALL_ORDER,
    STOP_NAMES,
    CLOCK
  }

  private final boolean skipBadRows;
  private final List<Note> summaries = new ArrayList<>();
  private final List<Note> lineNotes = new ArrayList<>();
  private final Map<Cause, Integer> warningCounts = new EnumMap<>(Cause.class);
  private final List<Problem> errors = new ArrayList<>(); // the first few, sorted by line
  private final BitSet goodLines = new BitSet();
  private int columnWarningCount;
  private int goodRowCount;
  private long badRowCount;

  public Diagnostics(boolean skipBadRows) {
    this.skipBadRows = skipBadRows;
  }

  /**
   * Adds a note or warning about the table as a whole. Such messages are shown in the order in
   * which they were added, before the messages about individual lines.
   */
  public void summarize(Note note) {
    summaries.add(note);
  }

  /**
   * Adds a warning about a column that was not read. Only the first {@link #MAX_WARNINGS} such
   * warnings are kept.
   */
  void warnOfUnreadColumn(long line, String message) {
    if (columnWarningCount++ < MAX_WARNINGS) {
      summarize(Note.warning(line, message));
    }
  }

  /** Adds a note that tells the user how something on the given line was interpreted. */
  public void note(long line, String message) {
    lineNotes.add(new Note(line, message));
  }

  /**
   * Adds a warning that a line may have been misread. The warning is dropped if there are already
   * too many warnings with the same cause.
   */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  void warn(Cause cause, long line, String format, Object... args) {
    int count = warningCounts.merge(cause, 1, Integer::sum);
    if (count <= MAX_WARNINGS + 1) {
      String suffix = count > MAX_WARNINGS ? "Later lines like this get no warning." : "";
      lineNotes.add(Note.warning(line, Phrases.addSentence(format.formatted(args), suffix)));
    }
  }

  /**
   * Adds the warning that {@code journey} carries, if any. Such a warning says that the tour's
   * stops may have been read in the wrong order.
   *
   * @param prefix text to put before the warning, such as the name of the tour's column
   */
  public void warnOfJourney(long line, String prefix, Journey journey) {
    journey.warning().ifPresent(text -> warn(Cause.CALL_ORDER, line, "%s%s", prefix, text));
  }

  /**
   * Counts the row on the given line as valid. A later call of {@link #reject} for the same line
   * reverses this.
   */
  public void accept(long line) {
    goodLines.set((int) line);
    goodRowCount++;
  }

  /**
   * Records that the table has no valid tour, so that its bad rows cause a rejection even with
   * {@code --skip-bad-rows}.
   */
  public void discardGoodRows() {
    // An invalid tour may span several rows, but only one of them is passed to reject(). The others
    // would still count as valid.
    goodLines.clear();
    goodRowCount = 0;
  }

  int goodRowCount() {
    return goodRowCount;
  }

  /**
   * Stores the error of an invalid row, to be reported later. The caller normally goes on reading,
   * so that all invalid rows can be reported or skipped together.
   *
   * @param prefix text to put before the message of {@code error}, such as the tour's name
   * @throws InputException if so many rows are invalid that there is no point in reading further
   */
  public void reject(long line, String prefix, IllegalArgumentException error)
      throws InputException {
    if (goodLines.get((int) line)) {
      goodLines.clear((int) line);
      goodRowCount--;
    }
    if (badRowCount++ < MAX_ERRORS) {
      errors.add(new Problem(line, prefix + error.getMessage()));
      errors.sort(Comparator.comparingLong(Problem::line));
    }
    if (!skipBadRows && badRowCount >= MAX_ERRORS && !areBadRowsRare()) {
      throwIfRejected();
    }
  }

  /**
   * Throws an exception that lists the invalid rows, if there are any. With {@code
   * --skip-bad-rows}, the exception is thrown only if the table has no valid row.
   */
  public void throwIfRejected() throws InputException {
    if (isRejected()) {
      throw new InputException(errorsWithRemedy());
    }
  }

  /**
   * Combines {@code failure}, an error about the whole table, with the errors of any invalid rows.
   * The invalid rows are listed first, because they may have caused {@code failure}. If no row is
   * valid, only the invalid rows are listed.
   */
  public InputException withBadRows(InputException failure) {
    if (!isRejected() || failure.problems().equals(errorsWithRemedy())) {
      return failure;
    }
    List<Problem> problems = new ArrayList<>(errors);
    problems.addAll(goodRowCount > 0 ? failure.problems() : List.of());
    return new InputException(problems);
  }

  /**
   * Returns all notes and warnings: first those about the whole table, then any warning about bad
   * rows that were left out, and then those about single lines, in line order.
   */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>(summaries);
    if (badRowCount > 0) {
      Problem first = errors.get(0);
      String effect =
          badRowCount == 1
              ? "This bad row is left out, so tours may be missing until you fix it."
              : "In all, %s bad rows are left out, so tours may be missing until you fix them."
                  .formatted(badRowCount);
      notes.add(Note.warning(first.line(), Phrases.addSentence(first.message(), effect)));
    }
    lineNotes.sort(Comparator.comparingLong(Note::line));
    notes.addAll(lineNotes);
    return notes;
  }

  /** Returns a sentence about the bad rows that were skipped, or "" if there are none. */
  public String describeSkippedRows(String prefix) {
    if (errors.isEmpty()) {
      return "";
    }
    Problem first = errors.get(0);
    return "--skip-bad-rows left out %s, starting at %sline %s: %s"
        .formatted(Phrases.count(badRowCount, "bad row"), prefix, first.line(), first.message());
  }

  private boolean isRejected() {
    return badRowCount > 0 && (!skipBadRows || goodRowCount == 0);
  }

  /**
   * Returns whether at most a third of the rows are bad. If more are, the table as a whole has
   * probably been misread.
   */
  private boolean areBadRowsRare() {
    return 3 * badRowCount <= goodRowCount + badRowCount;
  }

  /**
   * Returns the errors of the invalid rows. If few rows are invalid, advice to use {@code
   * --skip-bad-rows} is appended to the first error.
   */
  private List<Problem> errorsWithRemedy() {
    List<Problem> problems = new ArrayList<>(errors);
    if (areBadRowsRare()) {
      Problem first = errors.get(0);
      String which = badRowCount == 1 ? "this row" : "the " + badRowCount + " bad rows";
      String remedy = "Use --skip-bad-rows to leave out " + which + ".";
      problems.set(0, new Problem(first.line(), Phrases.addSentence(first.message(), remedy)));
    }
    return problems;
  }
}
