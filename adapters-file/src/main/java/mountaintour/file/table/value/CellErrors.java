package mountaintour.file.table.value;

import java.util.regex.Pattern;
import mountaintour.application.Printable;
import mountaintour.file.rows.CellKind;
import mountaintour.file.rows.Row;

/**
 * Detects and reports cells that do not hold the value that their author intended. These are
 * spreadsheet errors, formulas without a stored result, and times or dates that are formatted as
 * plain numbers.
 */
public final class CellErrors {
  private static final Pattern ERROR_VALUE = Pattern.compile("#(N/A|[A-Z]+(/0)?[!?])");
  // Matches a time as a fraction of a day, or a date from 1927 on as a number of days since 1900.
  private static final Pattern SERIAL_NUMBER =
      Pattern.compile("0\\.\\d+|\\d\\.\\d{5,}|\\d{5}(\\.\\d+)?");
  private static final int LETTER_COUNT = 26;

  private CellErrors() {}

  /**
   * Returns whether the cell holds a spreadsheet error such as {@code #N/A}, or a formula without a
   * stored result. Error text such as {@code #N/A} is recognised in CSV files as well as in
   * workbooks.
   */
  public static boolean isError(Row row, int column) {
    return row.kind(column) == CellKind.ERROR
        || row.kind(column) == CellKind.UNCOMPUTED
        || (row.cell(column).startsWith("#") && ERROR_VALUE.matcher(row.cell(column)).matches());
  }

  /**
   * Returns whether the cell could have been meant as a time, even if it is not a valid one. Any
   * cell that starts with a digit or holds a spreadsheet error qualifies.
   */
  public static boolean isMeantAsTime(Row row, int column) {
    String cell = row.cell(column);
    return (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) || isError(row, column);
  }

  /**
   * Returns whether the cell looks like a workbook's time or date that is formatted as a plain
   * number, such as {@code 0.25} for 06:00.
   */
  public static boolean isUnformattedSerial(Row row, int column) {
    return row.kind(column) == CellKind.NUMBER && SERIAL_NUMBER.matcher(row.cell(column)).matches();
  }

  /**
   * Returns the text of the cell in {@code column}.
   *
   * @throws IllegalArgumentException if the cell holds a spreadsheet error, or a formula without a
   *     stored result
   */
  public static String requireValue(Row row, int column) {
    if (isError(row, column)) {
      throw new IllegalArgumentException(describeError(row, column));
    }
    return row.cell(column);
  }

  /** Returns the message for a cell that {@linkplain #isError holds an error}. */
  public static String describeError(Row row, int column) {
    String problem =
        row.kind(column) == CellKind.UNCOMPUTED
            ? " has a formula with no stored value, %s. Open the workbook in a spreadsheet, recalculate and save it."
            : " holds the error %s";
    return describeCell(row, column) + problem.formatted(Printable.quoted(row.cell(column)));
  }

  /**
   * Returns the text of a cell that should hold a time or a date.
   *
   * @throws IllegalArgumentException if {@link #requireValue} rejects the cell, or if the cell is a
   *     time or a date that is formatted as a plain number
   */
  public static String requireFormattedValue(Row row, int column) {
    if (isUnformattedSerial(row, column)) {
      throw new IllegalArgumentException(
          "%s holds the plain number %s. Select its column, format it as a time or a date (Format > Cells), and save the workbook."
              .formatted(describeCell(row, column), row.cell(column)));
    }
    return requireValue(row, column);
  }

  /**
   * Returns the name of a cell for a message, such as {@code cell D4} in a workbook or {@code
   * column 4} in a text file.
   */
  private static String describeCell(Row row, int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / LETTER_COUNT - 1) {
      letters.insert(0, (char) ('A' + rest % LETTER_COUNT));
    }
    return row.kinds().isEmpty() ? "column " + (column + 1) : "cell " + letters + row.line();
  }
}
