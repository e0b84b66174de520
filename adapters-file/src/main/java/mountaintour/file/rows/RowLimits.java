package mountaintour.file.rows;

/**
 * The limits on the size of a row in a table or a GTFS file, and the error messages for rows that
 * exceed them. The limits keep a file of the wrong kind from filling the heap.
 */
public final class RowLimits {
  /** The maximum number of cells in a row, which is the same as in Excel. */
  public static final int MAX_COLUMNS = 16_384;

  /** The maximum number of characters in a cell. */
  public static final int MAX_CELL_LENGTH = 2_000_000;

  /** The maximum number of characters in all the cells of a row together. */
  public static final int MAX_ROW_LENGTH = 4_000_000;

  public static final String TOO_MANY_CELLS =
      "the row has more than " + MAX_COLUMNS + " cells, which is the limit";
  public static final String CELL_TOO_LONG =
      "a cell has more than " + MAX_CELL_LENGTH + " characters, which is the limit";
  public static final String ROW_TOO_LONG =
      "the row has more than " + MAX_ROW_LENGTH + " characters, which is the limit";

  private RowLimits() {}
}
