package mountaintour.file.table.layout;

import java.nio.charset.Charset;
import java.util.Optional;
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
   * Returns a new reader for the layout of {@code mapping}.
   *
   * @param encoding the encoding that the user named, for messages about undecodable cells
   * @param skipRow receives any row that the reader accepted at first, but did not use in the end
   */
  static LayoutReader of(
      ColumnMapping mapping,
      Optional<Charset> encoding,
      Diagnostics diagnostics,
      Consumer<Row> skipRow) {
    return switch (mapping.layout()) {
      case TOURS, EMPTY_RUNS, TRANSFERS -> new RowPerTourReader(mapping, encoding);
      case STOPS_ACROSS -> new StopsAcrossReader(mapping, encoding, diagnostics);
      case STOPS_DOWN -> new StopsDownReader(mapping, encoding, diagnostics, skipRow);
      case CALLS -> new RowPerCallReader(mapping, encoding, diagnostics);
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
   * Returns whether this reader takes stops or their times from the column, as it does in a grid of
   * stops and tours. Such a column is in use although it has no {@link Role}.
   */
  default boolean isCallColumn(int column) {
    return false;
  }
}
