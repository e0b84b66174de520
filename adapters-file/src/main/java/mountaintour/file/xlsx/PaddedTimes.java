package mountaintour.file.xlsx;

import static mountaintour.file.xlsx.Cell.DAY;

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
final class PaddedTimes {
  private static final int LONGEST_NIGHT = 15 * 3600;
  private static final String IN_DOUBT =
      "a cell that shows the time %s holds whole days too, and is read as %s; format the times as [h]:mm to see their days, and correct any that are wrong";

  private final BitSet columnsWithDay0 = new BitSet();
  private final BitSet columnsWithDay1 = new BitSet();
  // The days that occur in cells that show their date.
  private final BitSet shownDays = new BitSet();
  private Optional<Note> warning = Optional.empty();
  private boolean foundPadding;

  /** Takes a pass through the sheet, until a column is seen to pass midnight. */
  PaddedTimes(StoredRows rows) throws IOException, InputException {
    while (!passesMidnight() && rows.nextRow()) {
      List<Cell> cells = rows.cells();
      for (int column = 0; column < cells.size(); column++) {
        if (isTime(cells.get(column))) {
          survey(cells.get(column), column);
        }
      }
    }
  }

  static boolean mayBeIn(Cell cell) {
    return isTime(cell) && cell.day() > 0;
  }

  /** Takes the padding off a row's times. One on 1900-01-02 is then on the next day. */
  void settle(int line, List<Cell> cells) {
    cells.replaceAll(cell -> mayBeIn(cell) && isPadded(cell) ? unpadded(cell) : cell);
    if (warning.isEmpty()) {
      warning = unexplained(cells).map(cell -> warning(line, cell));
    }
  }

  Optional<Note> note() {
    if (warning.isEmpty() && foundPadding) {
      return Optional.of(new Note(0, "times are stored on 1900-01-01, which is read as no date"));
    }
    return warning;
  }

  /** A duration is none: its days are always meant. */
  private static boolean isTime(Cell cell) {
    return (cell.display() == Display.TIME || cell.display() == Display.DATE_AND_TIME)
        && cell.seconds() >= 0
        && !cell.hasDate();
  }

  private void survey(Cell time, int column) {
    if (time.day() <= 1) {
      (time.day() == 0 ? columnsWithDay0 : columnsWithDay1).set(column);
    }
    if (time.display() == Display.DATE_AND_TIME) {
      shownDays.set((int) time.day());
    }
  }

  private boolean passesMidnight() {
    return columnsWithDay0.intersects(columnsWithDay1);
  }

  private boolean isPadded(Cell time) {
    if (time.display() == Display.TIME) {
      return columnsWithDay0.isEmpty() && !columnsWithDay1.isEmpty();
    }
    // Day 0 alone does not rule it out: XlsxWriter stores 1900-01-01 as 0, but 1900-01-02 as 2.
    return !passesMidnight() && !(shownDays.get(0) && shownDays.get(1));
  }

  private Cell unpadded(Cell time) {
    foundPadding = true;
    return Cell.ofTime(time.seconds() - DAY, time.display());
  }

  /**
   * A time whose hidden days put it more than a night after the rest of its row. Where the times
   * are known to pass midnight, a night is up to a day, and a row may also start in it.
   */
  private Optional<Cell> unexplained(List<Cell> cells) {
    List<Cell> times = cells.stream().filter(PaddedTimes::isTime).toList();
    if (passesMidnight() && times.get(0).day() > 0) {
      return Optional.empty();
    }
    long night = passesMidnight() ? DAY : LONGEST_NIGHT;
    long evening =
        times.stream().filter(time -> time.day() == 0).mapToLong(Cell::seconds).max().orElse(DAY);
    return times.stream()
        .filter(time -> time.display() == Display.TIME && time.seconds() - evening >= night)
        .findFirst();
  }

  private static Note warning(int line, Cell time) {
    return Note.warning(line, IN_DOUBT.formatted(Cell.clock(time.seconds() % DAY), time.text()));
  }
}
