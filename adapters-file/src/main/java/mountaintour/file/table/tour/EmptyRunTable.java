package mountaintour.file.table.tour;

import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Table;

/** Reads a table of empty runs: from, to and duration. */
public final class EmptyRunTable {
  private static final int MAX_ROWS = 1_000_000;

  private EmptyRunTable() {}

  public static List<EmptyRunOptions.Row> read(Table table, Optional<Charset> encoding)
      throws IOException, InputException {
    TourCells cells = gather(table, encoding);
    if (cells.rows() == 0) {
      throw new InputException(
          cells.header().row().line(), "there are no empty runs below the header");
    }
    Times times = cells.times();
    List<EmptyRunOptions.Row> runs = new ArrayList<>();
    for (int row = 0; row < cells.rows(); row++) {
      try {
        runs.add(run(cells, times, row));
      } catch (IllegalArgumentException e) {
        throw new InputException(cells.line(row), String.valueOf(e.getMessage()));
      }
    }
    return runs;
  }

  private static TourCells gather(Table table, Optional<Charset> encoding)
      throws IOException, InputException {
    Header header = table.checkedHeader();
    RowPerTour layout = new RowPerTour(header, encoding);
    int runs = 0;
    for (Optional<Row> next = table.next(); next.isPresent(); next = table.next()) {
      Row row = next.get();
      try {
        if (layout.take(row)) {
          runs++;
        } else if (!mayBeLeft(row, header)) {
          throw new InputException(
              row.line(),
              "expected an empty run, with from, to and duration; begin a comment with #");
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(row.line(), String.valueOf(e.getMessage()));
      }
      if (runs > MAX_ROWS) {
        throw new InputException(
            row.line(), "there are more than " + MAX_ROWS + " empty runs, which is the limit");
      }
    }
    return layout.finish();
  }

  /** Whether the row is blank, a comment, a code fence or the header again. */
  private static boolean mayBeLeft(Row row, Header header) {
    return row.width() == 0
        || row.cell(0).startsWith("#")
        || row.cell(0).startsWith("```")
        || row.cells().equals(header.row().cells());
  }

  private static EmptyRunOptions.Row run(TourCells cells, Times times, int row) {
    return new EmptyRunOptions.Row(
        cells.required(row, Role.FROM, text -> text),
        cells.required(row, Role.TO, text -> text),
        Duration.ofSeconds(
            times
                .duration(row)
                .orElseThrow(() -> new IllegalArgumentException("duration: the cell is empty"))));
  }
}
