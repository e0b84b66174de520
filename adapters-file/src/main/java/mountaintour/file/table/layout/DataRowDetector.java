package mountaintour.file.table.layout;

import static mountaintour.file.table.header.Role.ARRIVAL;
import static mountaintour.file.table.header.Role.DEPARTURE;
import static mountaintour.file.table.header.Role.DURATION;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.SkippedRowCheck;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.tour.BadRowException;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.ValueKind;

/**
 * Distinguishes a table's data rows, even invalid ones, from comments, totals and repeated headers.
 * Looking at a row's first cell is not enough, because a real tour can be named {@code #3A} or
 * {@code Total}.
 */
final class DataRowDetector {
  private final ColumnMapping mapping;
  private final int firstName;
  private final int secondName;
  private final int departure;
  private final int arrival;
  private final Set<String> knownNames = new HashSet<>();

  /**
   * Creates a detector that expects every data row to have a name in two given columns, such as the
   * origin and the destination. For a table with only one column of names, pass that column as both
   * {@code first} and {@code second}.
   */
  DataRowDetector(ColumnMapping mapping, Role first, Role second) {
    this.mapping = mapping;
    firstName = mapping.columnOf(first);
    secondName = mapping.columnOf(second);
    departure = mapping.columnOf(mapping.layout().isDurationTable() ? DURATION : DEPARTURE);
    arrival = mapping.columnOf(ARRIVAL);
    mapping.sample().stream()
        .filter(this::hasTime)
        .forEach(row -> knownNames.addAll(List.of(row.cell(firstName), row.cell(secondName))));
    knownNames.remove("");
  }

  /**
   * Returns whether the row is data, rather than a comment, a total or a repeat of the header.
   *
   * @throws IllegalArgumentException if the row is data, but has more cells than the header
   */
  boolean isDataRow(Row row) {
    boolean isData = looksLikeData(row);
    if (isData) {
      checkWidth(mapping, row);
    }
    return isData;
  }

  /**
   * Rejects a row of a text file that has more cells than the header. The usual cause is an
   * unquoted separator in a name, which shifts the later cells into the wrong columns.
   */
  static void checkWidth(ColumnMapping mapping, Row row) {
    if (row.kinds().isEmpty() && row.width() > mapping.columnCount()) {
      throw new BadRowException(
          "the row has %s cells but the %s has %s. Put quotes around any name that contains the separator.",
          row.width(), mapping.isHeadless() ? "first row" : "header", mapping.columnCount());
    }
  }

  private boolean looksLikeData(Row row) {
    boolean named = !row.cell(firstName).isEmpty() && !row.cell(secondName).isEmpty();
    if (named && row.cell(departure).indexOf(':') > 0 && hasTime(row)) {
      return true;
    }
    if (SkippedRowCheck.isTotal(row)
        && !(named && hasTime(row) && ValueKind.TEXT.matches(row.cell(secondName)))) {
      return false;
    }
    return hasTime(row)
        || row.cells().stream().filter(ValueKind.TIME::matches).count() > 1
        || (named && resemblesOtherRows(row));
  }

  /**
   * Returns whether a row without times still looks like data. Such a row is reported as an error
   * instead of being skipped. Either of these signs is enough:
   *
   * <ul>
   *   <li>The row shares a name, such as a camp's, with a row that has times.
   *   <li>The row is as wide as the header, and is neither a comment nor a repeat of the header.
   * </ul>
   */
  private boolean resemblesOtherRows(Row row) {
    Row header = mapping.headerRow();
    String first = row.cell(firstName);
    String second = row.cell(secondName);
    boolean full = row.cells().size() >= header.width() && !row.cell(0).startsWith("# ");
    boolean repeatsHeader =
        first.equalsIgnoreCase(header.cell(firstName))
            && second.equalsIgnoreCase(header.cell(secondName));
    return knownNames.contains(first) || knownNames.contains(second) || (full && !repeatsHeader);
  }

  private boolean hasTime(Row row) {
    return CellErrors.isMeantAsTime(row, departure) || CellErrors.isMeantAsTime(row, arrival);
  }
}
