package mountaintour.file.table.tour;

import mountaintour.file.rows.Row;

/**
 * A table row that gives a tour's times at one stop. A time that the row lacks is "".
 *
 * @param stop the stop's name, or "" if the row has no times
 * @param dayCells a copy of the row with only the cells for days, dates and the tour's part
 */
public record CallRow(
    long line, double sequence, String stop, String arrival, String departure, Row dayCells) {}
