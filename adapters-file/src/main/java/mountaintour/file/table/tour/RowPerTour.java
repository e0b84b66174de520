package mountaintour.file.table.tour;

import java.nio.charset.Charset;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;

/** The usual layout, with a row for each tour, empty run or transfer. */
final class RowPerTour implements TableLayout {
  private final TourCells cells;
  private final DataRows data;

  RowPerTour(Header header, Optional<Charset> encoding) {
    cells = new TourCells(header, encoding);
    Role onlyName = header.has(Role.STOP) ? Role.STOP : Role.FROM_TO;
    data =
        header.has(onlyName)
            ? new DataRows(header, onlyName, onlyName)
            : new DataRows(header, Role.FROM, Role.TO);
  }

  @Override
  public boolean take(Row row) throws InputException {
    boolean tour = data.includes(row);
    if (tour) {
      cells.add(row);
    }
    return tour;
  }

  @Override
  public TourCells finish() {
    return cells;
  }
}
