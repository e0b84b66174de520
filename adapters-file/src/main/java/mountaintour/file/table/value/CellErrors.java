package mountaintour.file.table.value;

import java.util.regex.Pattern;
import mountaintour.application.Printable;
import mountaintour.file.rows.CellKind;
import mountaintour.file.rows.Row;

/**
 * The cells whose text is not what their writer meant: errors, formulas and bare serial numbers.
 */
public final class CellErrors {
  private static final Pattern ERROR_VALUE = Pattern.compile("#(N/A|[A-Z]+(/0)?[!?])");
  // A part of a day, or the days since 1900 of a date from 1927 on.
  private static final Pattern SERIAL_NUMBER =
      Pattern.compile("0\\.\\d+|\\d\\.\\d{5,}|\\d{5}(\\.\\d+)?");
  private static final int LETTERS = 26;

  private CellErrors() {}

  /** Whether the cell is a spreadsheet's error, also in a text file, or a formula with no value. */
  public static boolean isError(Row row, int column) {
    return row.kind(column) == CellKind.ERROR
        || row.kind(column) == CellKind.UNCOMPUTED
        || (row.cell(column).startsWith("#") && ERROR_VALUE.matcher(row.cell(column)).matches());
  }

  /** Whether the cell was meant as a time, be it a good one or not. */
  public static boolean isMeantAsTime(Row row, int column) {
    String cell = row.cell(column);
    return (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) || isError(row, column);
  }

  /** Whether the cell is the number that a workbook keeps for a time or a date. */
  public static boolean isUnformattedSerial(Row row, int column) {
    return row.kind(column) == CellKind.NUMBER && SERIAL_NUMBER.matcher(row.cell(column)).matches();
  }

  /** The cell's text. Throws {@link IllegalArgumentException} if the cell is broken. */
  public static String requireValue(Row row, int column) {
    if (!isError(row, column)) {
      return row.cell(column);
    }
    String problem =
        row.kind(column) == CellKind.UNCOMPUTED
            ? " has a formula with no stored value, %s. Open the workbook in a spreadsheet, recalculate and save it."
            : " holds the error %s";
    throw new IllegalArgumentException(
        describeCell(row, column) + problem.formatted(Printable.quoted(row.cell(column))));
  }

  /** As {@link #requireValue}, for a cell that must also be formatted as a time or a date. */
  public static String requireFormattedValue(Row row, int column) {
    if (isUnformattedSerial(row, column)) {
      throw new IllegalArgumentException(
          "%s holds the plain number %s. Select its column, format it as a time or a date (Format > Cells), and save the workbook."
              .formatted(describeCell(row, column), row.cell(column)));
    }
    return requireValue(row, column);
  }

  /** {@code cell D4} in a workbook, and {@code column 4} in a text. */
  private static String describeCell(Row row, int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
      letters.insert(0, (char) ('A' + rest % LETTERS));
    }
    return row.kinds().isEmpty() ? "column " + (column + 1) : "cell " + letters + row.line();
  }
}
