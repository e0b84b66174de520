package mountaintour.file.xlsx;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;

/**
 * Decides whether a stored time such as 1.25 days means 30:00, or means 06:00 with a meaningless
 * date.
 *
 * <p>A workbook stores a time as a number of days, so 06:00 is 0.25 and 30:00 is 1.25. But 1.25 is
 * also 06:00 on 1900-01-01, and programs such as pandas give that placeholder date to every time
 * that has no date. This class looks at the sheet's other times to tell which is meant.
 */
final class PlaceholderDates {
  private static final int MAX_GAP_SECONDS = 15 * 3600;
  private static final String HIDDEN_DAYS_WARNING =
      "a cell that shows the time %s holds whole days too, and is read as %s. Format the times as [h]:mm to see their days, and correct any that are wrong.";

  // Day 0 means a stored time below 24:00, and day 1 a time from 24:00 up to 48:00.
  private final BitSet columnsWithDay0 = new BitSet();
  private final BitSet columnsWithDay1 = new BitSet();
  // The day numbers that occur in cells that display their date.
  private final BitSet shownDays = new BitSet();
  private Optional<Note> warning = Optional.empty();
  private boolean foundPlaceholder;

  private PlaceholderDates() {}

  /**
   * Reads {@code sheet} to learn how to interpret its times. A workbook stores 30:00 and "06:00 on
   * 1900-01-01" as the same number, so only the sheet's other times can show which is meant.
   */
  static PlaceholderDates scan(Workbook workbook, Workbook.Sheet sheet)
      throws IOException, InputException {
    PlaceholderDates dates = new PlaceholderDates();
    try (SheetParser rows = workbook.openParser(sheet)) {
      // A column with times on both day 0 and day 1 proves that day 1 means past midnight, so the
      // scan can stop.
      while (!dates.passesMidnight() && rows.nextRow()) {
        List<Cell> cells = rows.readCells();
        for (int column = 0; column < cells.size(); column++) {
          if (isUndatedTime(cells.get(column))) {
            dates.recordDay(cells.get(column), column);
          }
        }
      }
    }
    return dates;
  }

  static boolean mayHavePlaceholder(Cell cell) {
    return isUndatedTime(cell) && cell.day() > 0;
  }

  /**
   * Corrects the times in one row, if the sheet uses 1900-01-01 to mean "no date". For example,
   * 06:00 on 1900-01-01 becomes 06:00, and 06:00 on 1900-01-02 becomes 30:00. Also prepares a
   * warning about the sheet's first time that looks a day or more too late.
   */
  void resolve(int line, List<Cell> cells) {
    cells.replaceAll(
        cell -> mayHavePlaceholder(cell) && hasPlaceholder(cell) ? withoutPlaceholder(cell) : cell);
    if (warning.isEmpty()) {
      warning = findImplausibleTime(cells).map(cell -> warningFor(line, cell));
    }
  }

  Optional<Note> note() {
    if (warning.isEmpty() && foundPlaceholder) {
      return Optional.of(new Note(0, "times are stored on 1900-01-01, which is read as no date"));
    }
    return warning;
  }

  /**
   * Returns whether {@code cell} holds a time of day without a real date. A date in 1900 does not
   * count as real, because programs use that year for times that have no date.
   */
  private static boolean isUndatedTime(Cell cell) {
    // Durations, as in the format [h]:mm, are left out. Their values over 24 hours are always
    // meant.
    return (cell.display() == DisplayType.TIME || cell.display() == DisplayType.DATE_AND_TIME)
        && cell.seconds() >= 0
        && !cell.hasDate();
  }

  private void recordDay(Cell time, int column) {
    if (time.day() <= 1) {
      (time.day() == 0 ? columnsWithDay0 : columnsWithDay1).set(column);
    }
    if (time.display() == DisplayType.DATE_AND_TIME) {
      shownDays.set((int) time.day());
    }
  }

  private boolean passesMidnight() {
    return columnsWithDay0.intersects(columnsWithDay1);
  }

  private boolean hasPlaceholder(Cell time) {
    if (time.display() == DisplayType.TIME) {
      return columnsWithDay0.isEmpty() && !columnsWithDay1.isEmpty();
    }
    // Day 0 alone does not rule out a placeholder: XlsxWriter stores 1900-01-01 as 0, but
    // 1900-01-02 as 2.
    return !passesMidnight() && !(shownDays.get(0) && shownDays.get(1));
  }

  private Cell withoutPlaceholder(Cell time) {
    foundPlaceholder = true;
    return Cell.ofTime(time.seconds() - SECONDS_PER_DAY, time.display());
  }

  /**
   * Finds a time in a row that is probably a day or more too late by mistake. For example, a cell
   * may display 09:00 but store 33:00, in a row whose other time is 08:00.
   */
  private Optional<Cell> findImplausibleTime(List<Cell> cells) {
    List<Cell> times = cells.stream().filter(PlaceholderDates::isUndatedTime).toList();
    // If the sheet's times are known to pass midnight, a row may also start after midnight.
    if (passesMidnight() && times.get(0).day() > 0) {
      return Optional.empty();
    }
    // A time is implausible if it is at least maxGap after the row's last time before 24:00, or
    // after 24:00 if the row has no such time.
    long maxGap = passesMidnight() ? SECONDS_PER_DAY : MAX_GAP_SECONDS;
    long lastBeforeMidnight =
        times.stream()
            .filter(time -> time.day() == 0)
            .mapToLong(Cell::seconds)
            .max()
            .orElse(SECONDS_PER_DAY);
    return times.stream()
        .filter(time -> time.display() == DisplayType.TIME)
        .filter(time -> time.seconds() - lastBeforeMidnight >= maxGap)
        .findFirst();
  }

  private static Note warningFor(int line, Cell time) {
    String shown = Cell.formatTime(time.seconds() % SECONDS_PER_DAY);
    return Note.warning(line, HIDDEN_DAYS_WARNING.formatted(shown, time.text()));
  }
}
