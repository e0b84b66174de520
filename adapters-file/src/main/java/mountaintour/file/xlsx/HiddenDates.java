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
 * The dates in a sheet's cells that show only a time. Some programs add the day of typing to every
 * time, so one date throughout means nothing. Several dates are read, though they may be several
 * days of typing.
 */
final class HiddenDates {
  private static final String SEVERAL_DATES =
      "cells that show only a time hold a date too. The dates are read because the sheet has several, such as %s and this row's %s.";
  private static final String REMEDY =
      " If the dates are meant, format the cells to show them. If not, type the times again.";

  // For each column, by how many its cells of DATE_OR_TIME that have a time outnumber the others.
  private final Map<Integer, Integer> timesMinusDatesByColumn = new HashMap<>();
  // The seconds of the hidden dates and times that no date in their row bears out.
  private final LongSummaryStatistics unconfirmed = new LongSummaryStatistics();
  private Cell firstDatedTime = Cell.EMPTY;
  private Optional<Note> severalDatesNote = Optional.empty();
  private boolean hasHiddenDate;

  private HiddenDates() {}

  /** Takes a pass through the sheet. */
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
        compareWithFirst(cell, line);
      }
    }
    compareWithShownDate(cells);
  }

  static boolean mayHideDate(Cell cell) {
    return cell.hasDate()
        && switch (cell.display()) {
          case TIME, DURATION, DATE_OR_TIME -> true;
          default -> false;
        };
  }

  private void compareWithFirst(Cell cell, int line) {
    if (firstDatedTime.isEmpty()) {
      firstDatedTime = cell;
    } else if (cell.day() != firstDatedTime.day()) {
      String message = SEVERAL_DATES.formatted(dateText(firstDatedTime), cell.text());
      severalDatesNote = Optional.of(new Note(line, message));
    }
  }

  /** A date that a row shows bears out its times on that day and the next. */
  private void compareWithShownDate(List<Cell> cells) {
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

  /** The cell without its hidden date, unless the sheet has several. */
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

  /** Times within 24 hours of each other only pass midnight, which leaves no doubt. */
  Optional<Note> note() {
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
