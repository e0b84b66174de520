package mountaintour.file.rows;

/**
 * The type of value that a workbook stores in a cell. Every cell of a text file is {@link #TEXT}.
 */
public enum CellKind {
  TEXT,
  /** A number that is not formatted as a date or a time. */
  NUMBER,
  /**
   * A date, a time or a duration. The cell's text is in an unambiguous form, such as {@code
   * 2025-04-28 06:05:00}.
   */
  TIME,
  /** A spreadsheet error. The cell's text is the name of the error, such as {@code #N/A}. */
  ERROR,
  /** A formula whose result is not stored. The cell's text is {@code =} followed by the formula. */
  UNCOMPUTED
}
