package mountaintour.file.table.tour;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Headers;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.layout.LayoutReader;

/**
 * A small table, gathered by its layout. In the table, a tilde ends a row and a semicolon a cell.
 */
public final class Gathered implements Findings {
  public final List<String> findings = new ArrayList<>();
  final UniformRows cells;
  private final Selection selection;

  public Gathered(String table, Layout shape, Selection selection)
      throws IOException, InputException {
    this.selection = selection;
    ColumnMapping header = Headers.of(table, shape, selection);
    LayoutReader layout = LayoutReader.of(header, Optional.empty(), this);
    for (Row row : header.sample()) {
      layout.readRow(row);
    }
    cells = layout.finish();
  }

  /** Takes the other columns of a table whose tours all go from A to A in an hour. */
  public static Gathered tours(String columns, Selection.Builder selection)
      throws IOException, InputException {
    String table = "from;to;duration;" + columns.replace("~", "~A;A;1h;");
    return new Gathered(table, Layout.TOURS, selection.build());
  }

  public TourDates dates() throws InputException {
    return new TourDates(cells, cells.times(), selection);
  }

  public OperatingDays repetition() throws InputException {
    return new OperatingDays(cells, dates(), selection);
  }

  public List<ParsedTour> written() throws InputException {
    TourParser reader = new TourParser(cells, cells.times(), dates(), repetition(), selection);
    return IntStream.range(0, cells.rowCount())
        .mapToObj(reader::parse)
        .flatMap(Optional::stream)
        .toList();
  }

  @Override
  public void skip(Row row) {
    findings.add("skipped line " + row.line());
  }

  @Override
  public void note(long line, String message) {
    findings.add("note on line " + line + ": " + message);
  }

  @Override
  public void doubt(Doubt kind, long line, String message) {
    findings.add("doubt on line " + line + ": " + message);
  }

  @Override
  public void refuse(long line, String message) {
    findings.add("refused line " + line + ": " + message);
  }
}
