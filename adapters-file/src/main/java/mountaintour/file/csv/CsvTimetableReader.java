package mountaintour.file.csv;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.text.Decoding;

/** Reads one timetable from a table with a header row and a tour in each row. */
final class CsvTimetableReader implements TimetableReader {
  @Override
  public Set<String> extensions() {
    return Set.of("csv", "tsv");
  }

  @Override
  public boolean recognises(InputStream start, ReadOptions options) throws IOException {
    return Table.find(Decoding.reader(start, options.encoding())).isPresent();
  }

  @Override
  public void read(InputStream input, ReadOptions options, Listener listener)
      throws IOException, InputException {
    Optional<Table> found = Table.find(Decoding.reader(input, options.encoding()));
    if (found.isEmpty()) {
      throw new InputException(
          1, "no header row; expected the columns from, to, departure, and arrival or duration");
    }
    Table table = found.get();
    Header header = Header.of(table.header());
    NamedTours draft =
        header.has(Column.DAYS) ? NamedTours.weekly(options) : NamedTours.daily(options);
    IgnoredColumns ignored = new IgnoredColumns(header);
    boolean sound = true;
    for (Optional<Row> row = table.next(); row.isPresent(); row = table.next()) {
      try {
        ignored.inspect(row.get());
        TourRow.of(row.get(), header, options.encoding()).addTo(draft);
      } catch (IllegalArgumentException e) {
        sound = false;
        listener.malformed(new Problem(row.get().line(), String.valueOf(e.getMessage())));
      }
    }
    if (sound && draft.tours() == 0) {
      throw new InputException(table.header().line(), "there are no tours below the header");
    }
    if (sound) {
      ignored.requireNoDays(table.header().line());
      listener.found(draft);
    }
  }
}
