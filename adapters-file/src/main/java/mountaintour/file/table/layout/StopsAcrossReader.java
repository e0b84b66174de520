package mountaintour.file.table.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.Diagnostics;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.ValueKind;

/** Reads a grid of times that has a column for each stop and a row for each tour. */
final class StopsAcrossReader extends GridReader {
  private final UniformRows rows;
  private final NavigableMap<Integer, String> stopsByColumn = new TreeMap<>();
  private final Set<String> stopsInFirstHeader = new LinkedHashSet<>();

  StopsAcrossReader(ColumnMapping mapping, Diagnostics diagnostics) {
    super(mapping, diagnostics);
    rows = new UniformRows(mapping);
    for (int column : mapping.unmappedColumns().toArray()) {
      parseStopName(mapping.headerRow().cell(column))
          .filter(stop -> mayHoldCalls(column))
          .ifPresent(stop -> stopsByColumn.put(column, stop));
    }
    stopsInFirstHeader.addAll(stopsByColumn.values());
    stopsInFirstHeader.remove("");
  }

  @Override
  public boolean readRow(Row row) throws InputException {
    Map<Integer, String> stops = stopsByColumn.headMap(row.width());
    if (stops.keySet().stream().noneMatch(column -> isCall(row, column))
        && stops.keySet().stream().filter(column -> looksLikeCall(row, column)).count() < 2) {
      return readFurtherHeader(row, stops.keySet().stream().map(row::cell).toList());
    }
    DataRowDetector.checkWidth(mapping, row);
    List<Call> calls = new ArrayList<>();
    stops.forEach((column, stop) -> readCall(row, column, stop).ifPresent(calls::add));
    if (calls.size() > 1) {
      addTour(rows, row, calls, "");
    }
    return calls.size() > 1;
  }

  @Override
  public UniformRows finish() {
    check.report(stopsInFirstHeader);
    return rows;
  }

  @Override
  public boolean isCallColumn(int column) {
    return stopsByColumn.containsKey(column);
  }

  /**
   * Checks whether a row without times is a further header, such as one for the return direction.
   * If it is, its cells replace the stop names for the rows below it.
   *
   * @param labels the row's cells in the columns of the stops
   * @return whether the row is a header
   */
  private boolean readFurtherHeader(Row row, List<String> labels) {
    Stream<String> stops = labels.stream().flatMap(label -> parseStopName(label).stream());
    boolean sameCorner = !row.cell(0).isEmpty() && row.cell(0).equals(mapping.headerRow().cell(0));
    boolean isHeader =
        labels.stream().filter(ValueKind.TEXT::matches).count() > 1
            && (sameCorner || stops.anyMatch(stopsInFirstHeader::contains));
    if (isHeader) {
      stopsByColumn.replaceAll((column, old) -> parseStopName(row.cell(column)).orElse(""));
    }
    return isHeader;
  }
}
