package mountaintour.file.table.layout;

import static mountaintour.file.table.header.Role.FROM;
import static mountaintour.file.table.header.Role.STOP;
import static mountaintour.file.table.header.Role.TO;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.wording.Phrases;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Table;
import mountaintour.file.table.tour.BadRowException;
import mountaintour.file.table.tour.TourTimes;
import mountaintour.file.table.tour.UniformRows;

/**
 * Reads a table of empty runs or of transfer times, from a file that a command-line option names.
 * Unlike a timetable, such a table is rejected at its first row that cannot be read.
 */
public final class DurationTableReader {
  private static final int MAX_ROWS = 1_000_000;
  private static final int MAX_COLUMNS_SHOWN = 200;

  private DurationTableReader() {}

  public static List<EmptyRunOptions.Row> readEmptyRuns(Table table, Consumer<Note> notes)
      throws IOException, InputException {
    UniformRows rows =
        readRows(table, notes, "empty runs", "an empty run, with from, to and duration");
    List<EmptyRunOptions.Row> runs = new ArrayList<>();
    forEachDuration(
        rows,
        (row, duration) ->
            runs.add(
                new EmptyRunOptions.Row(
                    rows.required(row, FROM), rows.required(row, TO), duration)));
    return runs;
  }

  /** Reads the transfer time of each camp. If a camp is listed twice, the longer time is kept. */
  public static Map<String, Duration> readTransfers(Table table, Consumer<Note> notes)
      throws IOException, InputException {
    UniformRows rows = readRows(table, notes, "transfers", "a camp and its transfer");
    Map<String, Duration> transfers = new LinkedHashMap<>();
    BinaryOperator<Duration> longer = BinaryOperator.maxBy(Duration::compareTo);
    forEachDuration(
        rows, (row, duration) -> transfers.merge(rows.required(row, STOP), duration, longer));
    return transfers;
  }

  private static void forEachDuration(UniformRows rows, BiConsumer<Integer, Duration> action)
      throws InputException {
    TourTimes times = rows.times();
    for (int row = 0; row < rows.size(); row++) {
      try {
        // These tables have no arrivals, so an empty duration is an error and never an absent one.
        action.accept(row, Duration.ofSeconds(times.duration(row).orElseThrow()));
      } catch (IllegalArgumentException e) {
        throw new InputException(rows.line(row), String.valueOf(e.getMessage()));
      }
    }
  }

  private static UniformRows readRows(
      Table table, Consumer<Note> notes, String plural, String expected)
      throws IOException, InputException {
    ColumnMapping mapping = table.validatedMapping();
    RowPerTourReader reader = new RowPerTourReader(mapping);
    int rowCount = 0;
    for (Optional<Row> next = table.next(); next.isPresent(); next = table.next()) {
      Row row = next.get();
      try {
        if (reader.readRow(row)) {
          rowCount++;
        } else if (!isIgnorable(row, mapping)) {
          throw new BadRowException(
              "expected %s. If the line is a comment, start it with #", expected);
        }
        if (rowCount > MAX_ROWS) {
          throw new BadRowException(
              "there are more than %s %s, which is the limit", MAX_ROWS, plural);
        }
      } catch (IllegalArgumentException e) {
        throw new InputException(row.line(), String.valueOf(e.getMessage()));
      }
    }
    if (rowCount == 0) {
      throw new InputException(
          mapping.headerLine(), "there are no " + plural + " below the header");
    }
    IntPredicate exists =
        i -> mapping.values(i).filledCount() > 0 || !mapping.heading(i).text().isEmpty();
    List<String> unread =
        mapping.unmappedColumns().filter(exists).mapToObj(mapping::describe).toList();
    if (!unread.isEmpty()) {
      String list = Phrases.abbreviatedList(unread, MAX_COLUMNS_SHOWN);
      notes.accept(new Note(mapping.headerLine(), "columns not read: " + list));
    }
    return reader.finish();
  }

  /** Returns whether a row is blank, a comment, a Markdown code fence or a repeat of the header. */
  private static boolean isIgnorable(Row row, ColumnMapping mapping) {
    return row.width() == 0
        || row.cell(0).startsWith("#")
        || row.cell(0).startsWith("```")
        || row.cells().equals(mapping.headerRow().cells());
  }
}
