package mountaintour.file.xlsx;

import static mountaintour.file.xlsx.Cell.SECONDS_PER_DAY;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;

/**
 * Decides whether the times that a sheet stores on day 1 are past midnight, or merely have a
 * placeholder date.
 *
 * <p>A workbook stores a time of day on day 0, so 25:00 is on day 1. But day 1 is also 1900-01-01,
 * which programs such as pandas add to a time that has no date. Only the sheet's other times show
 * which is meant.
 */
final class PlaceholderDates {
  private static final int MAX_NIGHT_SECONDS = 15 * 3600;
  private static final String HIDDEN_DAYS_WARNING =
      "a cell that shows the time %s holds whole days too, and is read as %s. Format the times as [h]:mm to see their days, and correct any that are wrong.";

  private final BitSet columnsWithDay0 = new BitSet();
  private final BitSet columnsWithDay1 = new BitSet();
  // The day numbers that occur in cells that display their date.
  private final BitSet shownDays = new BitSet();
  private Optional<Note> warning = Optional.empty();
  private boolean foundPlaceholder;

  private PlaceholderDates() {}

  /**
   * Reads {@code sheet} to find out on which days its times are stored. It stops early at a column
   * with times on both day 0 and day 1, which proves that day 1 means past midnight.
   */
  static PlaceholderDates scan(Workbook workbook, Workbook.Sheet sheet)
      throws IOException, InputException {
    PlaceholderDates dates = new PlaceholderDates();
    try (SheetParser rows = workbook.openParser(sheet)) {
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
   * Removes the placeholder date 1900-01-01 from the times in {@code cells}, so that a time on
   * 1900-01-02 falls on the next day. Also records a warning for the first time whose hidden days
   * are implausible.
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
   * Returns whether {@code cell} is a clock time whose day number is too small to be a real date.
   * Durations such as {@code [h]:mm} are excluded, because their whole days are always intended.
   */
  private static boolean isUndatedTime(Cell cell) {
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
   * Finds a time in a row whose hidden whole days put it at least 15 hours after the row's last
   * time on day 0, or after midnight if the row has no such time. If the sheet's times are known to
   * pass midnight, the threshold is 24 hours, and a row that starts after midnight is accepted.
   */
  private Optional<Cell> findImplausibleTime(List<Cell> cells) {
    List<Cell> times = cells.stream().filter(PlaceholderDates::isUndatedTime).toList();
    if (passesMidnight() && times.get(0).day() > 0) {
      return Optional.empty();
    }
    long night = passesMidnight() ? SECONDS_PER_DAY : MAX_NIGHT_SECONDS;
    long evening =
        times.stream()
            .filter(time -> time.day() == 0)
            .mapToLong(Cell::seconds)
            .max()
            .orElse(SECONDS_PER_DAY);
    return times.stream()
        .filter(time -> time.display() == DisplayType.TIME && time.seconds() - evening >= night)
        .findFirst();
  }

  private static Note warningFor(int line, Cell time) {
    String shown = Cell.formatTime(time.seconds() % SECONDS_PER_DAY);
    return Note.warning(line, HIDDEN_DAYS_WARNING.formatted(shown, time.text()));
  }
}
