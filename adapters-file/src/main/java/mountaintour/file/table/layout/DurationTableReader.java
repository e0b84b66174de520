package mountaintour.file.table.layout;

import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.tour.TourTimes;
import mountaintour.file.table.tour.UniformRows;

/**
 * Reads the tables that options name: of empty runs, and of transfers. Any row that will not do is
 * refused.
 */
public final class DurationTableReader {
  private static final int MAX_ROWS = 1_000_000;

  private DurationTableReader() {}

  private interface RowReader {
    void read(UniformRows cells, int row, Duration duration);
  }

  public static List<EmptyRunOptions.Row> readEmptyRuns(Table table, Optional<Charset> encoding)
      throws IOException, InputException {
    List<EmptyRunOptions.Row> runs = new ArrayList<>();
    read(
        gather(table, encoding, "empty runs", "an empty run, with from, to and duration"),
        (cells, row, duration) ->
            runs.add(
                new EmptyRunOptions.Row(
                    name(cells, row, Role.FROM), name(cells, row, Role.TO), duration)));
    return runs;
  }

  public static Map<String, Duration> readTransfers(Table table, Optional<Charset> encoding)
      throws IOException, InputException {
    Map<String, Duration> transfers = new LinkedHashMap<>();
    read(
        gather(table, encoding, "transfers", "a camp and its transfer"),
        (cells, row, duration) ->
            transfers.merge(
                name(cells, row, Role.STOP), duration, BinaryOperator.maxBy(Duration::compareTo)));
    return transfers;
  }

  private static String name(UniformRows cells, int row, Role role) {
    return cells.required(row, role, text -> text);
  }

  private static void read(UniformRows cells, RowReader reader) throws InputException {
    TourTimes times = cells.times();
    for (int row = 0; row < cells.rowCount(); row++) {
      try {
        reader.read(
            cells,
            row,
            Duration.ofSeconds(
                times
                    .duration(row)
                    .orElseThrow(
                        () -> new IllegalArgumentException("duration: the cell is empty"))));
      } catch (IllegalArgumentException e) {
        throw new InputException(cells.line(row), String.valueOf(e.getMessage()));
      }
    }
  }

  private static UniformRows gather(
      Table table, Optional<Charset> encoding, String things, String expected)
      throws IOException, InputException {
    ColumnMapping mapping = table.validatedMapping();
    RowPerTourReader layout = new RowPerTourReader(mapping, encoding);
    int rows = 0;
    for (Optional<Row> next = table.next(); next.isPresent(); next = table.next()) {
      Row row = next.get();
      try {
        if (layout.readRow(row)) {
          rows++;
        } else if (!isIgnorable(row, mapping)) {
          throw new InputException(row.line(), "expected " + expected + "; begin a comment with #");
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(row.line(), String.valueOf(e.getMessage()));
      }
      if (rows > MAX_ROWS) {
        throw new InputException(
            row.line(), "there are more than " + MAX_ROWS + " " + things + ", which is the limit");
      }
    }
    if (rows == 0) {
      throw new InputException(
          mapping.headerRow().line(), "there are no " + things + " below the header");
    }
    return layout.finish();
  }

  /** Whether the row is blank, a comment, a code fence or the header again. */
  private static boolean isIgnorable(Row row, ColumnMapping mapping) {
    return row.width() == 0
        || row.cell(0).startsWith("#")
        || row.cell(0).startsWith("```")
        || row.cells().equals(mapping.headerRow().cells());
  }
}
