package mountaintour.file.table.layout;

import java.nio.charset.Charset;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.tour.Findings;
import mountaintour.file.table.tour.UniformRows;

/** A way to turn the rows of a table into the cells of its tours. */
public interface LayoutReader {
  static LayoutReader of(ColumnMapping mapping, Optional<Charset> encoding, Findings findings) {
    return switch (mapping.layout()) {
      case TOURS, EMPTY_RUNS, TRANSFERS -> new RowPerTourReader(mapping, encoding);
      case STOPS_ACROSS -> new StopsAcrossReader(mapping, encoding, findings);
      case STOPS_DOWN -> new StopsDownReader(mapping, encoding, findings);
      case CALLS -> new RowPerCallReader(mapping, encoding, findings);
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
