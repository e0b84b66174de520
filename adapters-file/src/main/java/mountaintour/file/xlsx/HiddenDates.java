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
 * Decides what to do with the dates in a sheet's cells that store a date but display only a time.
 *
 * <p>Some programs add the day of typing to every time, so a date that is the same throughout the
 * sheet is dropped. If the sheet has several dates, they are kept and reported, since they may just
 * be several days of typing.
 */
final class HiddenDates {
  private static final String SEVERAL_DATES =
      "cells that show only a time hold a date too. The dates are read because the sheet has several, such as %s and this row's %s.";
  private static final String REMEDY =
      " If the dates are meant, format the cells to show them. If not, type the times again.";

  // For each column, the number of DATE_OR_TIME cells with a time of day, minus the number without.
  private final Map<Integer, Integer> timesMinusDatesByColumn = new HashMap<>();
  // The hidden dates and times, in seconds, that no visible date in the same row confirms.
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

  /**
   * Records the hidden dates in a row that no visible date confirms. A visible date confirms the
   * times in its row that are on the same day or the next.
   */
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

  /**
   * Returns a cell that displays only a time, without its hidden date. The date is kept if the
   * sheet has several different dates, or if {@code column} turns out to hold dates rather than
   * times.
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
   * Returns the note that hidden dates were kept, if they were. It is a warning if the dates that
   * no visible date confirms span 24 hours or more. A shorter span just means that the times pass
   * midnight.
   */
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
