package mountaintour.file.xlsx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mountaintour.application.Note;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.structures.IntList;
import mountaintour.file.table.value.WeekdayText;

/**
 * Tells the user where a sheet is read differently from how it looks on screen. For example, hidden
 * rows are read although the user cannot see them. Each kind of difference gets one note or
 * warning, which lists the rows affected.
 */
final class SheetNotes {
  private static final int MAX_ROWS_SHOWN = 5;

  private final Map<Finding, IntList> linesByFinding = new EnumMap<>(Finding.class);

  /**
   * A way in which a row is read differently from how it looks on screen. A difference that could
   * make the answer wrong is reported as a warning, with advice on how to fix the sheet. Any other
   * difference is reported as a note.
   */
  private enum Finding {
    HIDDEN_ROW_WITH_DIGITS(
        "rows that are hidden or filtered out are read like the others",
        "Choose the rows that run with --where, or delete those that do not run and show the others."),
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

  /** Returns the notes and warnings about all rows apart from those on {@code excludedLines}. */
  Stream<Note> notes(BitSet excludedLines) {
    return linesByFinding.entrySet().stream()
        .flatMap(entry -> toNote(entry.getKey(), entry.getValue(), excludedLines).stream());
  }

  private static boolean hasOwnDays(MergedRow row) {
    return row.nonEmptyColumns()
        .filter(column -> !row.isMergedFromAbove(column))
        .mapToObj(row::cell)
        .anyMatch(cell -> cell.hasDate() || WeekdayText.mentionsDays(cell.text()));
  }

  private void record(Finding finding, int line) {
    linesByFinding.computeIfAbsent(finding, first -> new IntList()).add(line);
  }

  private static Optional<Note> toNote(Finding finding, IntList found, BitSet excludedLines) {
    int[] lines =
        Arrays.stream(found.toArray())
            .filter(line -> line < 0 || !excludedLines.get(line))
            .toArray();
    if (lines.length == 0) {
      return Optional.empty();
    }
    String list = Phrases.abbreviatedList(lines.length, MAX_ROWS_SHOWN, i -> "" + lines[i]);
    String message = finding.description + (lines.length == 1 ? ": row " : ": rows ") + list;
    String text = Phrases.addSentence(message, finding.remedy);
    return Optional.of(new Note(lines[0], text, /* isWarning= */ !finding.remedy.isEmpty()));
  }
}
