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
 * Collects everything that there is to say about one table: notes, warnings, and the errors of bad
 * rows. Bad rows either get the table rejected, with all their errors listed together, or are left
 * out with one warning if the user gave {@code --skip-bad-rows}.
 */
public final class Diagnostics {
  private static final int MAX_WARNINGS = 10; // for each cause, and for unread columns
  private static final int MAX_ERRORS = ValidateUseCase.MAX_PROBLEMS;

  /** The reasons for warnings about single lines. Only the first few warnings for each are kept. */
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
   * Adds a note or warning about the table as a whole. These are listed first, in the order in
   * which they were added.
   */
  public void summarize(Note note) {
    summaries.add(note);
  }

  /** Adds a warning about a column that was not read, unless there are too many of these. */
  void warnOfUnreadColumn(long line, String message) {
    if (columnWarningCount++ < MAX_WARNINGS) {
      summarize(Note.warning(line, message));
    }
  }

  /** Adds a note about a choice that was made while reading the given line. */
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
   * Adds a warning if the order of a tour's stops was doubtful, and otherwise does nothing.
   *
   * @param prefix text to put before the warning, such as the name of the tour's column
   */
  public void warnOfJourney(long line, String prefix, Journey journey) {
    journey.warning().ifPresent(text -> warn(Cause.CALL_ORDER, line, "%s%s", prefix, text));
  }

  /** Counts the row on the given line as good. It can still be rejected when it is parsed. */
  public void accept(long line) {
    goodLines.set((int) line);
    goodRowCount++;
  }

  int goodRowCount() {
    return goodRowCount;
  }

  /**
   * Records a bad row. Reading goes on, to find more bad rows or to do without them.
   *
   * @param prefix text to put before the message of {@code error}, such as the tour's name
   * @throws InputException if so many rows are bad that there is no point in reading further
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
   * Throws an exception that lists the bad rows, if there are any. With {@code --skip-bad-rows}, it
   * is thrown only if no good row remains.
   */
  public void throwIfRejected() throws InputException {
    if (isRejected()) {
      throw new InputException(errorsWithRemedy());
    }
  }

  /**
   * Combines a failure of the whole table with the errors of its bad rows. The bad rows come first,
   * because they may have caused the failure. If no row was good, only the bad rows are reported.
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
              : "In all, "
                  + badRowCount
                  + " bad rows are left out, so tours may be missing until you fix them.";
      notes.add(Note.warning(first.line(), Phrases.addSentence(first.message(), effect)));
    }
    lineNotes.sort(Comparator.comparingLong(Note::line));
    notes.addAll(lineNotes);
    return notes;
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

  /** Returns the bad rows' errors. If bad rows are rare, the first error says how to skip them. */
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
