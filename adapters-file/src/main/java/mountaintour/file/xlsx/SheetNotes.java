package mountaintour.file.xlsx;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mountaintour.application.Note;
import mountaintour.application.wording.Phrases;
import mountaintour.file.table.value.WeekdayText;

/**
 * Tells the user where a sheet is read differently from how it looks on screen. For example, hidden
 * rows are read although the user cannot see them. Each kind of difference gets one note or
 * warning, which lists the rows affected.
 */
final class SheetNotes {
  private static final int MAX_ROWS_SHOWN = 5;

  private final Map<Finding, Tally> tallies = new EnumMap<>(Finding.class);

  /**
   * A way in which a row is read differently from how it looks on screen. A difference that could
   * make the answer wrong is reported as a warning, with advice on how to fix the sheet. Any other
   * difference is reported as a note.
   */
  private enum Finding {
    HIDDEN_ROW_WITH_DIGITS(
        "rows that are hidden or filtered out are read like the others",
        "Delete those that do not run, and show the others."),
    HIDDEN_ROW_OF_TEXT("hidden rows of text are read like the others", ""),
    HIDDEN_COLUMN(
        "times in hidden columns are read like the others",
        "Delete the columns that do not count, and show the others."),
    SHARED_TIMES(
        "rows whose times are all merged with the row above are read as rows of their own",
        "If such a row only continues a tour, move its text up and delete it. If not, unmerge its times."),
    SHARED_TIMES_OWN_DAYS(
        "rows whose times are all merged with the row above are read as tours on their own days",
        ""),
    WEEKDAY_WITHOUT_DATE(
        "times that show a weekday but hold no date are read as hours, without the weekday",
        "Put the weekday in a column of its own."),
    BLANK_ZERO("zeros that the sheet does not show are read as empty cells, not as midnight", "");

    private final String description;
    private final String remedy;

    Finding(String description, String remedy) {
      this.description = description;
      this.remedy = remedy;
    }
  }

  /** The number of rows that one note or warning is about, and the row numbers of the first few. */
  private static final class Tally {
    private final List<Integer> lines = new ArrayList<>();
    private int count;
  }

  void inspect(MergedRow row, boolean hidden, SheetView view) {
    if (hidden && row.nonEmptyColumns().findAny().isPresent()) {
      boolean hasDigits =
          row.cells().stream().anyMatch(cell -> cell.text().chars().anyMatch(Character::isDigit));
      record(hasDigits ? Finding.HIDDEN_ROW_WITH_DIGITS : Finding.HIDDEN_ROW_OF_TEXT, row.line());
    }
    if (view.hiddenColumns().stream()
        .takeWhile(column -> column < row.cells().size())
        .anyMatch(column -> row.cell(column).hasTimeOfDay())) {
      record(Finding.HIDDEN_COLUMN, row.line());
    }
    if (row.cells().stream()
        .anyMatch(cell -> cell.display() == DisplayType.WEEKDAY_AND_TIME && !cell.hasDate())) {
      record(Finding.WEEKDAY_WITHOUT_DATE, row.line());
    }
    if (row.hasOnlyTimesFromAbove()) {
      record(hasOwnDays(row) ? Finding.SHARED_TIMES_OWN_DAYS : Finding.SHARED_TIMES, row.line());
    }
  }

  void addBlankZero(int line) {
    record(Finding.BLANK_ZERO, line);
  }

  Stream<Note> notes() {
    return tallies.entrySet().stream().map(entry -> toNote(entry.getKey(), entry.getValue()));
  }

  private static boolean hasOwnDays(MergedRow row) {
    return row.nonEmptyColumns()
        .filter(column -> !row.isMergedFromAbove(column))
        .mapToObj(row::cell)
        .anyMatch(cell -> cell.hasDate() || WeekdayText.mentionsDays(cell.text()));
  }

  private void record(Finding finding, int line) {
    Tally tally = tallies.computeIfAbsent(finding, first -> new Tally());
    if (tally.count++ < MAX_ROWS_SHOWN) {
      tally.lines.add(line);
    }
  }

  private static Note toNote(Finding finding, Tally tally) {
    String message =
        finding.description
            + (tally.count == 1 ? ": row " : ": rows ")
            + Phrases.abbreviatedList(
                tally.count, MAX_ROWS_SHOWN, i -> tally.lines.get(i).toString());
    return finding.remedy.isEmpty()
        ? new Note(tally.lines.get(0), message)
        : Note.warning(tally.lines.get(0), message + ". " + finding.remedy);
  }
}
