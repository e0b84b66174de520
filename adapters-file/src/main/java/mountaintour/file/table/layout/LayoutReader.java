package mountaintour.file.table.layout;

import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.Diagnostics;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.tour.UniformRows;

/**
 * Converts the rows of a table into {@link UniformRows}, which have one row for each tour. There is
 * an implementation for each way of laying out a timetable.
 */
public interface LayoutReader {
  /**
   * Returns a new reader that suits the table's layout, such as one row per tour or a grid of stops
   * and tours.
   *
   * @param mapping the table's layout and the meaning of its columns
   * @param skipRow receives each row that {@link #readRow} accepted at first, but that the reader
   *     later finds no use for
   */
  static LayoutReader of(ColumnMapping mapping, Diagnostics diagnostics, Consumer<Row> skipRow) {
    return switch (mapping.layout()) {
      case TOURS, EMPTY_RUNS, TRANSFERS -> new RowPerTourReader(mapping);
      case STOPS_ACROSS -> new StopsAcrossReader(mapping, diagnostics);
      case STOPS_DOWN -> new StopsDownReader(mapping, diagnostics, skipRow);
      case CALLS -> new RowPerCallReader(mapping, diagnostics);
    };
  }

  /**
   * Reads the next row of the table.
   *
   * @return true if the row was used, or false if it is something else, such as a comment or total
   * @throws IllegalArgumentException if the row is data, but has an invalid cell
   */
  boolean readRow(Row row) throws InputException;

  /** Returns the table's tours. Call this once, after the last row has been read. */
  UniformRows finish() throws InputException;

  /**
   * Returns whether the given column holds stop names or times in a grid of stops and tours. Such a
   * column is read even though its heading matches no known {@link Role}, so it must not be
   * reported as unread.
   */
  default boolean isCallColumn(int column) {
    return false;
  }
}
