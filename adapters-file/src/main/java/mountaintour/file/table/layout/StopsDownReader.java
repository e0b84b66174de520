package mountaintour.file.table.layout;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.Findings;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ValueKind;

/**
 * A grid with a row for each stop, and a column for each tour. The header and the other rows
 * without times describe the tours, as the other columns do where the stops run across.
 */
final class StopsDownReader implements LayoutReader {
  private static final int MAX_ATTRIBUTE_ROWS = 100;

  private final ColumnMapping mapping;
  private final Optional<Charset> encoding;
  private final Findings findings;
  private final GridReader grid;
  private final int labels; // the position of the stops' names
  private final NavigableMap<Integer, List<Call>> tours = new TreeMap<>();
  private final List<Row> descriptions = new ArrayList<>();
  private final Set<String> stops = new LinkedHashSet<>();
  private String stop = "";
  private long lineOfStop;

  StopsDownReader(ColumnMapping mapping, Optional<Charset> encoding, Findings findings) {
    this.mapping = mapping;
    this.encoding = encoding;
    this.findings = findings;
    grid = new GridReader(mapping);
    labels =
        mapping.has(Role.STOP)
            ? mapping.columnOf(Role.STOP)
            : mapping
                .unmappedColumns()
                .filter(column -> mapping.values(column).holdsMostly(ValueKind.TEXT))
                .findFirst()
                .orElse(0);
    mapping
        .unmappedColumns()
        .filter(
            column ->
                column != labels
                    && mapping.heading(column).mayNameStop()
                    && !mapping.heading(column).has(Term.UNRELATED))
        .filter(grid::mayHoldCalls)
        .forEach(column -> tours.put(column, new ArrayList<>()));
  }

  @Override
  public boolean readRow(Row row) throws InputException {
    Map<Integer, List<Call>> reached = tours.headMap(row.width());
    Optional<String> named = grid.parseStopName(CellErrors.requireValue(row, labels));
    boolean passed =
        reached.keySet().stream().allMatch(column -> CellMarks.isNoCall(row.cell(column)));
    if (named.isEmpty()
        || (!passed
            && reached.keySet().stream().noneMatch(column -> grid.isLikeCall(row, column)))) {
      return describe(row);
    }
    DataRowDetector.checkWidth(mapping, row);
    // A departure may have a row of its own, with no name, below the arrival.
    String here = named.get().isEmpty() && row.line() == lineOfStop + 1 ? stop : named.get();
    if (!passed && !stops.add(here) && row.line() > lineOfStop + 1) {
      throw secondGrid(row);
    }
    stop = here;
    lineOfStop = passed && row.width() < 2 ? lineOfStop : row.line();
    for (int column : List.copyOf(reached.keySet())) {
      try {
        grid.readCall(row, column, here).ifPresent(Objects.requireNonNull(tours.get(column))::add);
      } catch (IllegalArgumentException e) {
        tours.remove(column); // without this call, the tour might end elsewhere
        findings.refuse(row.line(), String.valueOf(e.getMessage()));
      }
    }
    return row.width() > 1;
  }

  @Override
  public UniformRows finish() throws InputException {
    tours.forEach(
        (column, calls) -> {
          if (calls.size() == 1) {
            findings.note(
                mapping.headerRow().line(),
                "the column " + mapping.describe(column) + " has just one call, and is not read");
          }
        });
    tours.values().removeIf(calls -> calls.size() < 2);
    List<Row> columns = tours.keySet().stream().map(this::column).toList();
    List<String> headings = new ArrayList<>(List.of("name"));
    descriptions.forEach(row -> headings.add(row.cell(labels)));
    ColumnMapping across =
        mapping.mapTransposed(new Row(mapping.headerRow().line(), headings), columns);
    for (int index = 0; index < descriptions.size(); index++) {
      if (!across.isMapped(index + 1)) {
        findings.skip(descriptions.get(index));
      }
    }
    UniformRows cells = new UniformRows(across, encoding);
    Iterator<Row> described = columns.iterator();
    for (Map.Entry<Integer, List<Call>> tour : tours.entrySet()) {
      String which = "column " + mapping.describe(tour.getKey()) + ": ";
      long line = mapping.headerRow().line();
      try {
        cells.add(
            described.next(),
            grid.journey(
                tour.getValue(),
                doubt -> findings.doubt(Findings.Doubt.ORDER_OF_CALLS, line, which + doubt)));
      } catch (IllegalArgumentException e) {
        findings.refuse(line, which + e.getMessage());
      }
    }
    grid.report(findings, stops);
    return cells;
  }

  @Override
  public boolean isCallColumn(int column) {
    return column == labels || tours.containsKey(column);
  }

  private boolean describe(Row row) throws InputException {
    Row top = mapping.headerRow();
    if (!stops.isEmpty()
        && !row.cell(labels).isEmpty()
        && row.cell(labels).equals(top.cell(labels))) {
      if (row.cells().equals(top.cells())) {
        return false;
      }
      throw secondGrid(row);
    }
    return row.width() > 1 && descriptions.size() < MAX_ATTRIBUTE_ROWS && descriptions.add(row);
  }

  /** What the header and the descriptions say of one tour. */
  private Row column(int column) {
    List<String> cells = new ArrayList<>(List.of(mapping.heading(column).text()));
    descriptions.forEach(row -> cells.add(row.cell(column)));
    return new Row(mapping.headerRow().line(), cells);
  }

  private static InputException secondGrid(Row row) {
    return new InputException(
        row.line(),
        "a second grid seems to begin here; put its tours in columns beside the first grid's, which may run either way");
  }
}
