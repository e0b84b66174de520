package mountaintour.file.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.file.rows.CellKind;
import mountaintour.file.rows.Row;

/**
 * A row whose merged cells are filled in.
 *
 * @param origins where the range starts, for each column in which the row meets one
 */
record MergedRow(int line, List<Cell> cells, Map<Integer, CellAddress> origins) {
  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  /** The cell that stores this column's value. */
  CellAddress origin(int column) {
    return origins.getOrDefault(column, new CellAddress(line, column));
  }

  boolean isMergedFromAbove(int column) {
    return origin(column).row() < line;
  }

  /** Whether the cell is merged with one beside it. */
  boolean isMergedHorizontally(int column) {
    return origin(column).column() < column || origin(column + 1).equals(origin(column));
  }

  IntStream nonEmptyColumns() {
    return IntStream.range(0, cells.size()).filter(column -> !cells.get(column).isEmpty());
  }

  /** Whether it has times, and all of them belong to a row above as well. */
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
