package mountaintour.file.xlsx;

import static mountaintour.file.xlsx.Cell.SECONDS_PER_DAY;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;

/**
 * Decides whether to keep the hidden dates in a sheet. A date is hidden if a cell stores a date and
 * a time, but displays only the time.
 *
 * <p>Some programs add the current date to every time that is typed. Therefore, if the whole sheet
 * has only one date, that date is dropped. If the sheet has several dates, they are kept. The user
 * is then told, because the dates might only be the days on which the times were typed.
 */
final class HiddenDates {
  private static final String SEVERAL_DATES =
      "cells that show only a time hold a date too. The dates are read because the sheet has several, such as %s and this row's %s.";
  private static final String REMEDY =
      " If the dates are meant, format the cells to show them. If not, type the times again.";

  // For each column, the number of DATE_OR_TIME cells with a time of day, minus the number without.
  private final Map<Integer, Integer> timesMinusDatesByColumn = new HashMap<>();
  // The range, in seconds, of the hidden dates and times that no visible date in the same row
  // confirms.
  private final LongSummaryStatistics unconfirmed = new LongSummaryStatistics();
  private Cell firstDatedTime = Cell.EMPTY;
  private Optional<Note> severalDatesNote = Optional.empty();
  private boolean hasHiddenDate;

  private HiddenDates() {}

  /** Reads the whole of {@code sheet} to find out which dates its cells hide. */
  static HiddenDates scan(Workbook workbook, Workbook.Sheet sheet)
      throws IOException, InputException {
    HiddenDates dates = new HiddenDates();
    try (SheetParser rows = workbook.openParser(sheet)) {
      while (rows.nextRow()) {
        dates.recordRow(rows.line(), rows.readCells());
      }
    }
    return dates;
  }

  private void recordRow(int line, List<Cell> cells) {
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      if (cell.display() == DisplayType.DATE_OR_TIME) {
        timesMinusDatesByColumn.merge(column, cell.hasTimeOfDay() ? 1 : -1, Integer::sum);
      }
      if (cell.hasDate() && severalDatesNote.isEmpty() && cell.hasTimeOfDay()) {
        checkForSecondDate(cell, line);
      }
    }
    collectUnconfirmedDates(cells);
  }

  static boolean mayHideDate(Cell cell) {
    return cell.hasDate()
        && switch (cell.display()) {
          case TIME, DURATION, DATE_OR_TIME -> true;
          default -> false;
        };
  }

  private void checkForSecondDate(Cell cell, int line) {
    if (firstDatedTime.isEmpty()) {
      firstDatedTime = cell;
    } else if (cell.day() != firstDatedTime.day()) {
      String message = SEVERAL_DATES.formatted(dateText(firstDatedTime), cell.text());
      severalDatesNote = Optional.of(new Note(line, message));
    }
  }

  /**
   * Collects the hidden dates in a row that may be unintended, so that the user can be warned. A
   * date is hidden if its cell displays only a time. A hidden date counts as intended if the row
   * visibly shows the same date or the day before.
   */
  private void collectUnconfirmedDates(List<Cell> cells) {
    Optional<Cell> shown =
        cells.stream().filter(cell -> cell.hasDate() && !hidesDate(cell)).findFirst();
    for (Cell cell : cells) {
      if (hidesDate(cell)) {
        hasHiddenDate = true;
        long daysLater = shown.map(date -> cell.day() - date.day()).orElse(-1L);
        if (daysLater < 0 || daysLater > 1) {
          unconfirmed.accept(cell.seconds());
          shown.ifPresent(date -> unconfirmed.accept(date.seconds()));
        }
      }
    }
  }

  private static boolean hidesDate(Cell cell) {
    return mayHideDate(cell) && cell.hasTimeOfDay();
  }

  /**
   * Removes the date from {@code cell}, which stores a date but displays only a time. The date is
   * kept in two situations: if the sheet has several different dates, or if the cell's format could
   * mean either a date or a time and {@code column} holds mostly dates.
   */
  Cell resolve(Cell cell, int column) {
    if (cell.display() == DisplayType.DATE_OR_TIME
        && timesMinusDatesByColumn.getOrDefault(column, 0) < 0) {
      return cell;
    }
    Cell time = Cell.ofTime(cell.seconds() % SECONDS_PER_DAY, DisplayType.TIME);
    if (severalDatesNote.isEmpty()) {
      return time;
    }
    return new Cell(
        dateText(cell) + " " + time.text(), time.kind(), time.display(), cell.seconds());
  }

  /**
   * Returns a note that tells the user that the sheet's hidden dates (dates in cells that display
   * only a time) were kept. Returns empty if none were kept. The note is a warning if the dates may
   * be unintended.
   */
  Optional<Note> note() {
    // Unconfirmed times that lie within 24 hours of each other merely pass midnight, so their dates
    // are not in doubt.
    boolean inDoubt =
        unconfirmed.getCount() > 0
            && unconfirmed.getMax() - unconfirmed.getMin() >= SECONDS_PER_DAY;
    return severalDatesNote
        .filter(note -> hasHiddenDate)
        .map(note -> inDoubt ? Note.warning(note.line(), note.message() + REMEDY) : note);
  }

  private static String dateText(Cell cell) {
    return cell.text().split(" ", 2)[0];
  }
}
