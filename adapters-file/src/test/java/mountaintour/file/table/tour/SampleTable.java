package mountaintour.file.table.tour;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.Diagnostics;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Headers;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.layout.LayoutReader;

/**
 * A small table for tests, converted to uniform rows by its layout's reader. In the table's text, a
 * tilde ends a row and a semicolon ends a cell.
 */
public final class SampleTable {
  final UniformRows rows;
  private final Diagnostics diagnostics = new Diagnostics(/* skipBadRows= */ false);
  private final Selection selection;

  public SampleTable(String table, Layout layout, Selection selection) throws InputException {
    this.selection = selection;
    ColumnMapping mapping = Headers.of(table, layout, selection);
    LayoutReader reader = LayoutReader.of(mapping, diagnostics, skipped -> {});
    for (Row row : mapping.sample()) {
      reader.readRow(row);
    }
    rows = reader.finish();
  }

  /** Returns a table with the given columns, whose tours all go from A to A in an hour. */
  static SampleTable tours(String columns, Selection.Builder selection) throws InputException {
    String table = "from;to;duration;" + columns.replace("~", "~A;A;1h;");
    return new SampleTable(table, Layout.TOURS, selection.build());
  }

  TourDates dates() throws InputException {
    return new TourDates(rows, rows.times(), selection);
  }

  OperatingDays operatingDays() throws InputException {
    return new OperatingDays(rows, dates(), selection);
  }

  public List<ParsedTour> parse() throws InputException {
    TourParser parser = new TourParser(rows, selection);
    return IntStream.range(0, rows.size())
        .mapToObj(parser::parse)
        .flatMap(Optional::stream)
        .toList();
  }

  /** Returns the errors if the table is rejected, and otherwise its notes and warnings. */
  public List<String> messages() {
    try {
      diagnostics.throwIfRejected();
      return diagnostics.notes().stream().map(note -> note.in("f")).toList();
    } catch (InputException e) {
      return e.problems().stream()
          .map(bad -> "f:" + bad.line() + ": error: " + bad.message())
          .toList();
    }
  }
}
