package mountaintour.file.table.tour;

import mountaintour.application.InputException;
import mountaintour.file.rows.Row;

/** Hears what is found on the way from rows to tours. */
public interface Findings {
  /** A row that holds something, and is not read. */
  void skip(Row row);

  /** A choice that was made. */
  void note(long line, String message);

  /** Something that was read, but may have been misread. {@code kind} groups those of one cause. */
  void doubt(Doubt kind, long line, String message);

  /**
   * A bad row. Reading goes on, to find the others or to do without them, unless there are too
   * many.
   */
  void refuse(long line, String message) throws InputException;

  /** The causes of doubt. Only the first few of each are shown. */
  enum Doubt {
    COMMENT,
    DAYS,
    LONG_RIDE,
    LOST_ROW,
    ORDER_OF_CALLS,
    STOPS,
    CLOCK
  }
}
