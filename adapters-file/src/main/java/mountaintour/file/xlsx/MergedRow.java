package mountaintour.file.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.file.rows.CellKind;
import mountaintour.file.rows.Row;

/**
 * A row of a sheet in which every merged cell has been filled with the value of its range.
 *
 * @param origins for each column that is in a merged range, the top left cell of that range
 */
record MergedRow(int line, List<Cell> cells, Map<Integer, CellAddress> origins) {
  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  /**
   * Returns the address of the cell that stores the value in {@code column}. For a merged cell,
   * this is the top left cell of its range.
   */
  CellAddress origin(int column) {
    return origins.getOrDefault(column, new CellAddress(line, column));
  }

  boolean isMergedFromAbove(int column) {
    return origin(column).row() < line;
  }

  /** Returns whether the cell in {@code column} is merged with its left or right neighbour. */
  boolean isMergedHorizontally(int column) {
    return origin(column).column() < column || origin(column + 1).equals(origin(column));
  }

  /** Returns the number of values in {@code columns}, where a merged range counts as one value. */
  long countValues(IntStream columns) {
    return columns.mapToObj(this::origin).distinct().count();
  }

  IntStream nonEmptyColumns() {
    return IntStream.range(0, cells.size()).filter(column -> !cells.get(column).isEmpty());
  }

  /**
   * Returns whether all the times in this row come from cells that are merged with the row above.
   * Returns false if the row has no times.
   */
  boolean hasOnlyTimesFromAbove() {
    if (origins.isEmpty()) {
      return false;
    }
    int[] times = nonEmptyColumns().filter(column -> cell(column).hasTimeOfDay()).toArray();
    return times.length > 0 && IntStream.of(times).allMatch(this::isMergedFromAbove);
  }

  Row toRow() throws InputException {
    List<String> texts = new ArrayList<>(cells.size());
    List<CellKind> kinds = new ArrayList<>(cells.size());
    long length = 0;
    for (Cell cell : cells) {
      texts.add(cell.text());
      kinds.add(cell.kind());
      length += cell.text().length();
    }
    SheetParser.checkRowLength(length, line);
    return Row.of(line, texts, kinds);
  }
}
