package mountaintour.file.table.tour;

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
import mountaintour.file.table.header.Header;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ValueKind;

/**
 * A grid with a row for each stop, and a column for each tour. The header and the other rows
 * without times describe the tours, as the other columns do where the stops run across.
 */
final class StopsDown implements TableLayout {
  private static final int MOST_DESCRIPTIONS = 100;

  private final Header header;
  private final Optional<Charset> encoding;
  private final Findings findings;
  private final GridCells grid;
  private final int labels; // the position of the stops' names
  private final NavigableMap<Integer, List<Call>> tours = new TreeMap<>();
  private final List<Row> descriptions = new ArrayList<>();
  private final Set<String> stops = new LinkedHashSet<>();
  private String stop = "";
  private long lineOfStop;

  StopsDown(Header header, Optional<Charset> encoding, Findings findings) {
    this.header = header;
    this.encoding = encoding;
    this.findings = findings;
    grid = new GridCells(header);
    labels =
        header.has(Role.STOP)
            ? header.position(Role.STOP)
            : header
                .unread()
                .filter(position -> header.values(position).holdsMostly(ValueKind.TEXT))
                .findFirst()
                .orElse(0);
    header
        .unread()
        .filter(
            position ->
                position != labels
                    && header.heading(position).mayNameStop()
                    && !header.heading(position).has(Term.OTHER_MATTER))
        .filter(grid::mayHoldCalls)
        .forEach(position -> tours.put(position, new ArrayList<>()));
  }

  @Override
  public boolean take(Row row) throws InputException {
    Map<Integer, List<Call>> reached = tours.headMap(row.width());
    Optional<String> named = grid.stop(CellErrors.requireValue(row, labels));
    boolean passed =
        reached.keySet().stream().allMatch(position -> CellMarks.isNoCall(row.cell(position)));
    if (named.isEmpty()
        || (!passed
            && reached.keySet().stream().noneMatch(position -> grid.isLikeCall(row, position)))) {
      return describe(row);
    }
    DataRows.requireFit(header, row);
    // A departure may have a row of its own, with no name, below the arrival.
    String here = named.get().isEmpty() && row.line() == lineOfStop + 1 ? stop : named.get();
    if (!passed && !stops.add(here) && row.line() > lineOfStop + 1) {
      throw secondGrid(row);
    }
    stop = here;
    lineOfStop = passed && row.width() < 2 ? lineOfStop : row.line();
    for (int position : List.copyOf(reached.keySet())) {
      try {
        grid.call(row, position, here).ifPresent(Objects.requireNonNull(tours.get(position))::add);
      } catch (IllegalArgumentException e) {
        tours.remove(position); // without this call, the tour might end elsewhere
        findings.refuse(row.line(), String.valueOf(e.getMessage()));
      }
    }
    return row.width() > 1;
  }

  @Override
  public TourCells finish() throws InputException {
    tours.forEach(
        (position, calls) -> {
          if (calls.size() == 1) {
            findings.note(
                header.row().line(),
                "the column " + header.describe(position) + " has just one call, and is not read");
          }
        });
    tours.values().removeIf(calls -> calls.size() < 2);
    List<Row> columns = tours.keySet().stream().map(this::column).toList();
    List<String> headings = new ArrayList<>(List.of("name"));
    descriptions.forEach(row -> headings.add(row.cell(labels)));
    Header across = header.transposed(new Row(header.row().line(), headings), columns);
    for (int index = 0; index < descriptions.size(); index++) {
      if (!across.reads(index + 1)) {
        findings.skip(descriptions.get(index));
      }
    }
    TourCells cells = new TourCells(across, encoding);
    Iterator<Row> described = columns.iterator();
    for (Map.Entry<Integer, List<Call>> tour : tours.entrySet()) {
      String which = "column " + header.describe(tour.getKey()) + ": ";
      long line = header.row().line();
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
  public boolean readsCallsIn(int position) {
    return position == labels || tours.containsKey(position);
  }

  private boolean describe(Row row) throws InputException {
    Row top = header.row();
    if (!stops.isEmpty()
        && !row.cell(labels).isEmpty()
        && row.cell(labels).equals(top.cell(labels))) {
      if (row.cells().equals(top.cells())) {
        return false;
      }
      throw secondGrid(row);
    }
    return row.width() > 1 && descriptions.size() < MOST_DESCRIPTIONS && descriptions.add(row);
  }

  /** What the header and the descriptions say of one tour. */
  private Row column(int position) {
    List<String> cells = new ArrayList<>(List.of(header.heading(position).text()));
    descriptions.forEach(row -> cells.add(row.cell(position)));
    return new Row(header.row().line(), cells);
  }

  private static InputException secondGrid(Row row) {
    return new InputException(
        row.line(),
        "a second grid seems to begin here; put its tours in columns beside the first grid's, which may run either way");
  }
}
