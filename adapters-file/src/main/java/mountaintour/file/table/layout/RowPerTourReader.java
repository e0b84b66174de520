package mountaintour.file.table.layout;

import java.nio.charset.Charset;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.tour.UniformRows;

/** The usual layout, with a row for each tour, empty run or transfer. */
final class RowPerTourReader implements LayoutReader {
  private final UniformRows cells;
  private final DataRowDetector data;

  RowPerTourReader(ColumnMapping mapping, Optional<Charset> encoding) {
    cells = new UniformRows(mapping, encoding);
    Role onlyName = mapping.has(Role.STOP) ? Role.STOP : Role.FROM_TO;
    data =
        mapping.has(onlyName)
            ? new DataRowDetector(mapping, onlyName, onlyName)
            : new DataRowDetector(mapping, Role.FROM, Role.TO);
  }

  @Override
  public boolean readRow(Row row) throws InputException {
    boolean tour = data.isDataRow(row);
    if (tour) {
      cells.add(row);
    }
    return tour;
  }

  @Override
  public UniformRows finish() {
    return cells;
  }
}
