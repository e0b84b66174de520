package mountaintour.file.table.layout;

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
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.Findings;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.ValueKind;

/** A grid with a column for each stop, and a row for each tour. */
final class StopsAcrossReader implements LayoutReader {
  private final ColumnMapping mapping;
  private final Findings findings;
  private final UniformRows cells;
  private final GridReader grid;
  private final NavigableMap<Integer, String> stops = new TreeMap<>();
  private final Set<String> names = new LinkedHashSet<>(); // of the stops in the first header

  StopsAcrossReader(ColumnMapping mapping, Optional<Charset> encoding, Findings findings) {
    this.mapping = mapping;
    this.findings = findings;
    cells = new UniformRows(mapping, encoding);
    grid = new GridReader(mapping);
    mapping
        .unmappedColumns()
        .forEach(
            column ->
                grid.parseStopName(mapping.headerRow().cell(column))
                    .filter(stop -> grid.mayHoldCalls(column))
                    .ifPresent(stop -> stops.put(column, stop)));
    names.addAll(stops.values());
    names.remove("");
  }

  @Override
  public boolean readRow(Row row) throws InputException {
    Set<Integer> positions = stops.headMap(row.width()).keySet();
    if (positions.stream().noneMatch(column -> grid.isCall(row, column))
        && positions.stream().filter(column -> grid.isLikeCall(row, column)).count() < 2) {
      return renameStops(row, positions);
    }
    DataRowDetector.checkWidth(mapping, row);
    List<Call> calls = new ArrayList<>();
    for (Map.Entry<Integer, String> stop : stops.headMap(row.width()).entrySet()) {
      grid.readCall(row, stop.getKey(), stop.getValue()).ifPresent(calls::add);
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
  public UniformRows finish() {
    grid.report(findings, names);
    return cells;
  }

  @Override
  public boolean isCallColumn(int column) {
    return stops.containsKey(column);
  }

  /** A second header, as for the way back, gives the stops of the rows below it. */
  private boolean renameStops(Row row, Set<Integer> positions) {
    boolean heads =
        positions.stream().filter(column -> ValueKind.TEXT.matches(row.cell(column))).count() > 1
            && (positions.stream()
                    .anyMatch(
                        column ->
                            grid.parseStopName(row.cell(column))
                                .filter(names::contains)
                                .isPresent())
                || (!row.cell(0).isEmpty() && row.cell(0).equals(mapping.headerRow().cell(0))));
    if (heads) {
      stops.replaceAll(
          (column, old) ->
              row.cell(column).isEmpty() ? "" : grid.parseStopName(row.cell(column)).orElse(""));
    }
    return heads;
  }
}
