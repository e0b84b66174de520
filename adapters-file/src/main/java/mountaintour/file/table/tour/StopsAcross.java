package mountaintour.file.table.tour;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.header.Header;
import mountaintour.file.table.value.ValueKind;

/** A grid with a column for each stop, and a row for each tour. */
final class StopsAcross implements TableLayout {
  private final Header header;
  private final Findings findings;
  private final TourCells cells;
  private final GridCells grid;
  private final NavigableMap<Integer, String> stops = new TreeMap<>();
  private final Set<String> names = new LinkedHashSet<>(); // of the stops in the first header

  StopsAcross(Header header, Optional<Charset> encoding, Findings findings) {
    this.header = header;
    this.findings = findings;
    cells = new TourCells(header, encoding);
    grid = new GridCells(header);
    header
        .unread()
        .forEach(
            position ->
                grid.stop(header.row().cell(position))
                    .filter(stop -> grid.mayHoldCalls(position))
                    .ifPresent(stop -> stops.put(position, stop)));
    names.addAll(stops.values());
    names.remove("");
  }

  @Override
  public boolean take(Row row) throws InputException {
    Set<Integer> positions = stops.headMap(row.width()).keySet();
    if (positions.stream().noneMatch(position -> grid.isCall(row, position))
        && positions.stream().filter(position -> grid.isLikeCall(row, position)).count() < 2) {
      return renameStops(row, positions);
    }
    DataRows.requireFit(header, row);
    List<Call> calls = new ArrayList<>();
    for (Map.Entry<Integer, String> stop : stops.headMap(row.width()).entrySet()) {
      grid.call(row, stop.getKey(), stop.getValue()).ifPresent(calls::add);
    }
    if (calls.size() > 1) {
      cells.add(
          row,
          grid.journey(
              calls, doubt -> findings.doubt(Findings.Doubt.ORDER_OF_CALLS, row.line(), doubt)));
    }
    return calls.size() > 1;
  }

  @Override
  public TourCells finish() {
    grid.report(findings, names);
    return cells;
  }

  @Override
  public boolean readsCallsIn(int position) {
    return stops.containsKey(position);
  }

  /** A second header, as for the way back, gives the stops of the rows below it. */
  private boolean renameStops(Row row, Set<Integer> positions) {
    boolean heads =
        positions.stream().filter(position -> ValueKind.TEXT.matches(row.cell(position))).count()
                > 1
            && (positions.stream()
                    .anyMatch(
                        position ->
                            grid.stop(row.cell(position)).filter(names::contains).isPresent())
                || (!row.cell(0).isEmpty() && row.cell(0).equals(header.row().cell(0))));
    if (heads) {
      stops.replaceAll(
          (position, old) ->
              row.cell(position).isEmpty() ? "" : grid.stop(row.cell(position)).orElse(""));
    }
    return heads;
  }
}
