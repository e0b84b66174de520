package mountaintour.file.xlsx;

import static mountaintour.file.xlsx.Cell.SECONDS_PER_DAY;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;

/**
 * The times on a workbook's first days. A time of day belongs on day 0, and day 1 is after the next
 * midnight. But day 1 is also 1900-01-01, with which programs such as pandas <em>pad</em> a time
 * that has no date. Only the sheet's other times tell which is meant.
 */
final class PlaceholderDates {
  private static final int MAX_NIGHT_SECONDS = 15 * 3600;
  private static final String HIDDEN_DAYS_WARNING =
      "a cell that shows the time %s holds whole days too, and is read as %s. Format the times as [h]:mm to see their days, and correct any that are wrong.";

  private final BitSet columnsWithDay0 = new BitSet();
  private final BitSet columnsWithDay1 = new BitSet();
  // The days that occur in cells that show their date.
  private final BitSet shownDays = new BitSet();
  private Optional<Note> warning = Optional.empty();
  private boolean foundPlaceholder;

  private PlaceholderDates() {}

  /** Takes a pass through the sheet, until a column is seen to pass midnight. */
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

  /** Takes the padding off a row's times. One on 1900-01-02 is then on the next day. */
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

  /** A duration is none: its days are always meant. */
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
    // Day 0 alone does not rule it out: XlsxWriter stores 1900-01-01 as 0, but 1900-01-02 as 2.
    return !passesMidnight() && !(shownDays.get(0) && shownDays.get(1));
  }

  private Cell withoutPlaceholder(Cell time) {
    foundPlaceholder = true;
    return Cell.ofTime(time.seconds() - SECONDS_PER_DAY, time.display());
  }

  /**
   * A time whose hidden days put it more than a night after the rest of its row. Where the times
   * are known to pass midnight, a night is up to a day, and a row may also start in it.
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
