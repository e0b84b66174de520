package mountaintour.file.table.layout;

import static java.util.Objects.requireNonNull;
import static mountaintour.file.table.header.Role.STOP;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.file.rows.Row;
import mountaintour.file.table.check.Diagnostics;
import mountaintour.file.table.header.ColumnMapping;
import mountaintour.file.table.header.Heading;
import mountaintour.file.table.header.Term;
import mountaintour.file.table.tour.Call;
import mountaintour.file.table.tour.UniformRows;
import mountaintour.file.table.value.CellErrors;
import mountaintour.file.table.value.CellMarks;
import mountaintour.file.table.value.ValueKind;

/**
 * Reads a grid of times that has a row for each stop and a column for each tour. The header gives
 * the tours' names. Other rows without times give further attributes of the tours, such as days.
 */
final class StopsDownReader extends GridReader {
  private static final int MAX_ATTRIBUTE_ROWS = 100;
  private final Consumer<Row> skipRow;
  private final int labelColumn; // holds the names of the stops and of the attributes
  private final NavigableMap<Integer, List<Call>> callsByColumn = new TreeMap<>();
  private final List<Row> attributeRows = new ArrayList<>();
  private final Set<String> stops = new LinkedHashSet<>();
  private String lastStop = "";
  private long lastStopLine;

  StopsDownReader(ColumnMapping mapping, Diagnostics diagnostics, Consumer<Row> skipRow) {
    super(mapping, diagnostics);

    this.skipRow = skipRow;
    IntStream textColumns =
        mapping.unmappedColumns().filter(i -> mapping.values(i).holdsMostly(ValueKind.TEXT));
    labelColumn = mapping.has(STOP) ? mapping.columnOf(STOP) : textColumns.findFirst().orElse(0);
    for (int column : mapping.unmappedColumns().toArray()) {
      Heading heading = mapping.heading(column);
      boolean mayNameTour = heading.mayNameStop() && !heading.has(Term.UNRELATED);
      if (column != labelColumn && mayNameTour && mayHoldCalls(column)) {
        callsByColumn.put(column, new ArrayList<>());
      }
    }
  }

  @Override
  public boolean readRow(Row row) throws InputException {
    List<Integer> columns = List.copyOf(callsByColumn.headMap(row.width()).keySet());
    Optional<String> label = parseStopName(CellErrors.requireValue(row, labelColumn));
    boolean allPass = columns.stream().map(row::cell).allMatch(CellMarks::isNoCall);
    if (label.isEmpty() || (!allPass && columns.stream().noneMatch(i -> looksLikeCall(row, i)))) {
      return readAttributeRow(row);
    }
    DataRowDetector.checkWidth(mapping, row);
    // A stop's departures may be in an unlabelled row directly below its arrivals.
    String stop = label.get().isEmpty() && row.line() == lastStopLine + 1 ? lastStop : label.get();
    if (!allPass && !stops.add(stop) && row.line() > lastStopLine + 1) {
      throw secondGridFailure(row);
    }
    lastStop = stop;
    lastStopLine = allPass && row.width() < 2 ? lastStopLine : row.line();
    for (int column : columns) {
      try {
        readCall(row, column, stop).ifPresent(requireNonNull(callsByColumn.get(column))::add);
      } catch (IllegalArgumentException e) {
        callsByColumn.remove(column); // drop the whole tour, since this could be one of its ends
        diagnostics.reject(row.line(), "", e);
      }
    }
    return row.width() > 1;
  }

  @Override
  public UniformRows finish() throws InputException {
    long line = mapping.headerLine();
    for (Map.Entry<Integer, List<Call>> tour : callsByColumn.entrySet()) {
      if (tour.getValue().size() == 1) {
        String name = mapping.describe(tour.getKey());
        diagnostics.note(line, "the column " + name + " has just one call, and is not read");
      }
    }
    callsByColumn.values().removeIf(calls -> calls.size() < 2);
    UniformRows rows = new UniformRows(mapAttributes());
    for (Map.Entry<Integer, List<Call>> tour : callsByColumn.entrySet()) {
      String prefix = "column " + mapping.describe(tour.getKey()) + ": ";
      try {
        addTour(rows, attributesOf(tour.getKey()), tour.getValue(), prefix);
      } catch (IllegalArgumentException e) {
        diagnostics.reject(line, prefix, e);
      }
    }
    check.report(stops);
    return rows;
  }

  @Override
  public boolean isCallColumn(int column) {
    return column == labelColumn || callsByColumn.containsKey(column);
  }

  private boolean readAttributeRow(Row row) throws InputException {
    Row header = mapping.headerRow();
    String label = row.cell(labelColumn);
    if (!stops.isEmpty() && !label.isEmpty() && label.equals(header.cell(labelColumn))) {
      if (row.cells().equals(header.cells())) {
        return false;
      }
      throw secondGridFailure(row);
    }
    return row.width() > 1 && attributeRows.size() < MAX_ATTRIBUTE_ROWS && attributeRows.add(row);
  }

  /**
   * Works out what each of the grid's extra rows says about the tours, such as a row labelled
   * {@code Days}. Each row's label is looked up as if it were a column heading. A row with an
   * unknown label is reported as skipped.
   */
  private ColumnMapping mapAttributes() throws InputException {
    List<Row> tours = callsByColumn.keySet().stream().map(this::attributesOf).toList();
    ColumnMapping attributes = mapping.mapTransposed(transpose("name", labelColumn), tours);
    IntStream unused = attributes.unmappedColumns().filter(column -> column > 0);
    unused.forEach(column -> skipRow.accept(attributeRows.get(column - 1)));
    return attributes;
  }

  private Row attributesOf(int column) {
    return transpose(mapping.heading(column).text(), column);
  }

  private Row transpose(String firstCell, int column) {
    List<String> cells = new ArrayList<>(List.of(firstCell));
    attributeRows.forEach(row -> cells.add(row.cell(column)));
    return new Row(mapping.headerLine(), cells);
  }

  private static InputException secondGridFailure(Row row) {
    return new InputException(
        row.line(),
        "a second grid seems to begin here. Put its tours in further columns of the first grid, where they may run in either direction.");
  }
}
