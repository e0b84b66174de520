package mountaintour.file.xlsx;

import static mountaintour.file.xlsx.Cell.DAY;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.file.rows.CellKind;

/**
 * The dates in a sheet's cells that show only a time. Some programs add the day of typing to every
 * time, so one date throughout means nothing. Several dates are read, though they may be several
 * days of typing.
 */
final class HiddenDates {
  private static final String SEVERAL =
      "cells that show only a time hold a date too; it is read, since the sheet has several, such as %s and this row's %s";
  private static final String REMEDY =
      "; if the dates are meant, format the cells to show them, and if not, type the times again";

  // For each column, by how many its cells of DATE_OR_TIME that have a time outnumber the others.
  private final Map<Integer, Integer> leadOfTimes = new HashMap<>();
  // The seconds of the hidden dates and times that no date in their row bears out.
  private final LongSummaryStatistics unconfirmed = new LongSummaryStatistics();
  private Cell first = Cell.EMPTY;
  private Optional<Note> secondDate = Optional.empty();
  private boolean hasAny;

  /** Takes a pass through the sheet. */
  HiddenDates(StoredRows rows) throws IOException, InputException {
    while (rows.nextRow()) {
      List<Cell> cells = rows.cells();
      for (int column = 0; column < cells.size(); column++) {
        Cell cell = cells.get(column);
        if (cell.display() == Display.DATE_OR_TIME) {
          leadOfTimes.merge(column, cell.hasTimeOfDay() ? 1 : -1, Integer::sum);
        }
        if (cell.hasDate() && secondDate.isEmpty() && cell.hasTimeOfDay()) {
          compareWithFirst(cell, rows.line());
        }
      }
      compareWithShownDate(cells);
    }
  }

  static boolean mayBeIn(Cell cell) {
    return cell.hasDate()
        && switch (cell.display()) {
          case TIME, DURATION, DATE_OR_TIME -> true;
          default -> false;
        };
  }

  private void compareWithFirst(Cell cell, int line) {
    if (first.isEmpty()) {
      first = cell;
    } else if (cell.day() != first.day()) {
      secondDate = Optional.of(new Note(line, SEVERAL.formatted(date(first), cell.text())));
    }
  }

  /** A date that a row shows bears out its times on that day and the next. */
  private void compareWithShownDate(List<Cell> cells) {
    Optional<Cell> shown = cells.stream().filter(cell -> cell.hasDate() && !isIn(cell)).findFirst();
    for (Cell cell : cells) {
      if (isIn(cell)) {
        hasAny = true;
        long daysLater = shown.map(date -> cell.day() - date.day()).orElse(-1L);
        if (daysLater < 0 || daysLater > 1) {
          unconfirmed.accept(cell.seconds());
          shown.ifPresent(date -> unconfirmed.accept(date.seconds()));
        }
      }
    }
  }

  private static boolean isIn(Cell cell) {
    return mayBeIn(cell) && cell.hasTimeOfDay();
  }

  /** The cell without its hidden date, unless the sheet has several. */
  Cell read(Cell cell, int column) {
    boolean isDate =
        cell.display() == Display.DATE_OR_TIME && leadOfTimes.getOrDefault(column, 0) < 0;
    if (!mayBeIn(cell) || isDate) {
      return cell;
    }
    Cell time = Cell.ofTime(cell.seconds() % DAY, Display.TIME);
    return secondDate.isEmpty()
        ? time
        : new Cell(date(cell) + " " + time.text(), CellKind.TIME, Display.TIME, cell.seconds());
  }

  /** Times within 24 hours of each other only pass midnight, which leaves no doubt. */
  Optional<Note> note() {
    boolean inDoubt =
        unconfirmed.getCount() > 0 && unconfirmed.getMax() - unconfirmed.getMin() >= DAY;
    return secondDate
        .filter(note -> hasAny)
        .map(note -> inDoubt ? Note.warning(note.line(), note.message() + REMEDY) : note);
  }

  private static String date(Cell cell) {
    return cell.text().split(" ", 2)[0];
  }
}
