package mountaintour.file.table.layout;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.Diagnostics;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.tour.UniformRows;

/** A way to turn the rows of a table into the cells of its tours. */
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
   * Takes the next row, and tells whether it is data rather than a remark or a total.
   *
   * @throws IllegalArgumentException for data with a bad cell
   */
  boolean readRow(Row row) throws InputException;

  /** The tours, once every row is taken. */
  UniformRows finish() throws InputException;

  /** Whether a column that has no role was read all the same, as a grid's times are. */
  default boolean isCallColumn(int column) {
    return false;
  }
}
