package mountaintour.file.table.tour;

import mountaintour.file.rows.Row;

/**
 * A table row that gives a tour's arrival and departure times at one stop. A missing time is the
 * empty string.
 *
 * @param sequence the number that puts the tour's stops in order, or 0 if the table has none
 * @param stop the stop's name, or "" if the row has no times
 * @param dayCells a copy of the row in which all cells are blank except those for weekdays, dates
 *     and the tour's part
 */
public record CallRow(
    long line, double sequence, String stop, String arrival, String departure, Row dayCells) {}
