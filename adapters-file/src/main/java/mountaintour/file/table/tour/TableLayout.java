package mountaintour.file.table.tour;

import java.nio.charset.Charset;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.Header;

/** A way to turn the rows of a table into the cells of its tours. */
public interface TableLayout {
  static TableLayout of(Header header, Optional<Charset> encoding, Findings findings) {
    return switch (header.shape()) {
      case TOURS, EMPTY_RUNS, TRANSFERS -> new RowPerTour(header, encoding);
      case STOPS_ACROSS -> new StopsAcross(header, encoding, findings);
      case STOPS_DOWN -> new StopsDown(header, encoding, findings);
      case CALLS -> new RowPerCall(header, encoding, findings);
    };
  }

  /**
   * Takes the next row, and tells whether it is data rather than a remark or a total.
   *
   * @throws IllegalArgumentException for data with a bad cell
   */
  boolean take(Row row) throws InputException;

  /** The tours, once every row is taken. */
  TourCells finish() throws InputException;

  /** Whether a column that has no role was read all the same, as a grid's times are. */
  default boolean readsCallsIn(int position) {
    return false;
  }
}
