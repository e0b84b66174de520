package mountaintour.file.table.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.Diagnostics;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.ValueKind;

/**
 * Tells rows of data, good or bad, from comments, totals and repeats of the header. How a row
 * begins does not decide it, since a tour can be called {@code #3A} or {@code Total}.
 */
public final class DataRowDetector {

  private final ColumnMapping mapping;
  private final int first;
  private final int second;
  private final int departure;
  private final int arrival;
  private final Set<String> knownNames = new HashSet<>();

  /** Every row of data has a name in each of the two roles. */
  DataRowDetector(ColumnMapping mapping, Role first, Role second) {
    this.mapping = mapping;
    this.first = mapping.columnOf(first);
    this.second = mapping.columnOf(second);
    departure =
        mapping.columnOf(mapping.layout().isDurationTable() ? Role.DURATION : Role.DEPARTURE);
    arrival = mapping.columnOf(Role.ARRIVAL);
    mapping.sample().stream()
        .filter(this::hasTime)
        .forEach(row -> knownNames.addAll(List.of(row.cell(this.first), row.cell(this.second))));
    knownNames.remove("");
  }

  /** Throws {@link IllegalArgumentException} for data with more cells than the header. */
  boolean isDataRow(Row row) {
    boolean data = looksLikeData(row);
    if (data) {
      checkWidth(mapping, row);
    }
    return data;
  }

  /** A text's row that is too long has a separator in a name, so its later cells have moved. */
  static void checkWidth(ColumnMapping mapping, Row row) {
    int width = mapping.headerRow().cells().size();
    if (row.kinds().isEmpty() && row.width() > width) {
      throw new IllegalArgumentException(
          "the row has %d cells but the %s has %d; put quotes round a name with a separator"
              .formatted(row.width(), mapping.isHeadless() ? "first" : "header", width));
    }
  }

  private boolean looksLikeData(Row row) {
    boolean named = !row.cell(first).isEmpty() && !row.cell(second).isEmpty();
    if (named && row.cell(departure).indexOf(':') > 0 && hasTime(row)) {
      return true;
    }
    if (Diagnostics.isTotal(row)
        && !(named && hasTime(row) && ValueKind.TEXT.matches(row.cell(second)))) {
      return false;
    }
    if (hasTime(row) || row.cells().stream().filter(ValueKind.TIME::matches).count() > 1) {
      return true;
    }
    return named && hasNamesOfData(row);
  }

  /** Without times, a row is data only if it has the names or the shape of the others. */
  private boolean hasNamesOfData(Row row) {
    Row top = mapping.headerRow();
    boolean known = knownNames.contains(row.cell(first)) || knownNames.contains(row.cell(second));
    boolean full = row.cells().size() >= top.width() && !row.cell(0).startsWith("# ");
    boolean repeat =
        row.cell(first).equalsIgnoreCase(top.cell(first))
            && row.cell(second).equalsIgnoreCase(top.cell(second));
    return known || (full && !repeat);
  }

  private boolean hasTime(Row row) {
    return CellErrors.isMeantAsTime(row, departure) || CellErrors.isMeantAsTime(row, arrival);
  }
}
