package mountaintour.file.table.layout;

import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.FROM_TO;
import static mountaintour.file.table.header.Role.STOP;
import static mountaintour.file.table.header.Role.TO;

import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.tour.UniformRows;

/**
 * Reads a table in the default layout, in which each row describes one tour. Also reads tables in
 * which each row describes one empty run, or one camp's transfer time.
 */
final class RowPerTourReader implements LayoutReader {
  private final UniformRows rows;
  private final DataRowDetector detector;

  RowPerTourReader(ColumnMapping mapping) {
    rows = new UniformRows(mapping);
    Role onlyName = mapping.has(STOP) ? STOP : FROM_TO;
    detector =
        mapping.has(onlyName)
            ? new DataRowDetector(mapping, onlyName, onlyName)
            : new DataRowDetector(mapping, FROM, TO);
  }

  @Override
  public boolean readRow(Row row) throws InputException {
    boolean isData = detector.isDataRow(row);
    if (isData) {
      rows.add(row);
    }
    return isData;
  }

  @Override
  public UniformRows finish() {
    return rows;
  }
}
