package mountaintour.file.xlsx;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;

/**
 * Decides whether to keep the hidden dates in a sheet. For example, a cell that stores 2025-04-28
 * 06:30 but displays only 06:30 has a hidden date.
 *
 * <p>Some programs add today's date to every time that is typed, and such a date means nothing. So
 * if all times have the same date, the date is dropped. If the times have different dates, the
 * dates are kept and the user is told.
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

  /**
   * Reads the whole of {@code sheet} to find the cells that store a date but display only a time.
   */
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
   * Looks in one row for cells that store a date but display only a time. Remembers these dates for
   * a later warning, because the sheet's author may not know that they are there.
   */
  private void collectUnconfirmedDates(List<Cell> cells) {
    Optional<Cell> shown =
        cells.stream().filter(cell -> cell.hasDate() && !hidesDate(cell)).findFirst();
    for (Cell cell : cells) {
      if (hidesDate(cell)) {
        hasHiddenDate = true;
        // A hidden date needs no warning if the row displays the same date, or the day before.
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
   * Returns the value to read for a cell that stores a date but displays only a time. The value is
   * normally the time alone. If the sheet's times have different dates, the value includes the
   * date.
   */
  Cell resolve(Cell cell, int column) {
    // Some formats mean a time in one country and a date in another. In a column of mostly dates,
    // such a cell is taken to be a date.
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
   * Returns a note if dates were read from cells that display only a time, and otherwise returns
   * empty. The note is a warning if the dates may merely be the days on which the times were typed.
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
