package mountaintour.file.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import mountaintour.application.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Fills in the merged cells of a sheet as its rows are read. For example, if A2:A5 is merged and
 * displays "Alder", each of the four cells gets the value "Alder".
 *
 * <p>A row or column that has no value of its own stays empty. Otherwise, a tour whose cells are
 * all merged across two rows would be read twice.
 */
final class MergedCells {
  private final Queue<Range> pendingRanges;
  private final BitSet usedColumns;
  // The ranges that include the current row, by their first column.
  private final NavigableMap<Integer, Range> activeRanges = new TreeMap<>();

  /**
   * A range of merged cells, with its top left and bottom right corners. The value is that of the
   * top left cell, and is empty until that cell has been read.
   */
  private record Range(CellAddress first, CellAddress last, Cell value) {}

  private MergedCells(List<Range> ranges, BitSet usedColumns) {
    ranges.sort(Comparator.comparingInt(range -> range.first.row()));
    this.pendingRanges = new ArrayDeque<>(ranges);
    this.usedColumns = usedColumns;
  }

  /**
   * Reads the merged ranges of {@code sheet}. This takes a separate pass, because a sheet lists its
   * ranges after its rows.
   */
  static MergedCells read(Workbook workbook, Workbook.Sheet sheet)
      throws IOException, InputException {
    List<Range> ranges = new ArrayList<>();
    BitSet usedColumns = new BitSet();
    if (mayHaveMergedCells(workbook, sheet)) {
      try (SheetParser rows = workbook.openParser(sheet)) {
        while (rows.nextRow()) {
          rows.markUsedColumns(usedColumns);
        }
        for (String name : rows.readMergedRanges()) {
          String[] corners = name.split(":", 2);
          CellAddress last = CellAddress.parse(corners[corners.length - 1]);
          ranges.add(new Range(CellAddress.parse(corners[0]), last, Cell.EMPTY));
        }
      }
    }
    return new MergedCells(ranges, usedColumns);
  }

  /**
   * Returns false if {@code sheet} certainly has no merged cells. This method searches the sheet's
   * raw bytes for the name of the XML element, which is much faster than parsing the XML.
   */
  private static boolean mayHaveMergedCells(Workbook workbook, Workbook.Sheet sheet)
      throws IOException, InputException {
    String element = SheetParser.MERGE_CELL_ELEMENT;
    boolean found = false;
    try (InputStream bytes = workbook.parts().open(sheet.part())) {
      byte[] block = new byte[1 << 16];
      String text = "";
      // Reads on after a match, because the zip verifies its checksum at the last byte.
      for (int count = bytes.read(block); count >= 0; count = bytes.read(block)) {
        String overlap = text.substring(Math.max(0, text.length() - element.length()));
        text = overlap + new String(block, 0, count, ISO_8859_1);
        found |= text.contains(element) || text.indexOf(0) >= 0; // a zero byte means UTF-16
      }
    }
    return found;
  }

  /**
   * Copies the values of merged ranges into {@code cells}, and returns the resulting row. Rows must
   * be passed in order.
   */
  MergedRow fill(int line, List<Cell> cells) {
    advanceTo(line, cells);
    if (activeRanges.isEmpty()) {
      return new MergedRow(line, cells, Map.of());
    }
    clearCoveredCells(line, cells);
    long ownValueCount = cells.stream().filter(cell -> !cell.isEmpty()).count();
    // A title or a remark that is alone in its row stays a single cell, however wide it is.
    if (ownValueCount == 0 || (ownValueCount == 1 && !hasValueFromAbove(line))) {
      return new MergedRow(line, cells, Map.of());
    }
    Map<Integer, CellAddress> origins = new HashMap<>();
    activeRanges.values().stream()
        .filter(range -> !range.value.isEmpty())
        .forEach(range -> copyValueAcross(range, cells, origins));
    return new MergedRow(line, cells, origins);
  }

  /**
   * Copies the value of a merged range into each of the range's columns in one row.
   *
   * @param cells the cells of the row
   * @param origins receives, for each filled column, the address of the range's top left cell
   */
  private void copyValueAcross(Range range, List<Cell> cells, Map<Integer, CellAddress> origins) {
    // Ranges should not overlap. If two do, the left range ends where the right range starts.
    int next = requireNonNullElse(activeRanges.higherKey(range.first.column()), Integer.MAX_VALUE);
    int end = Math.min(range.last.column() + 1, next);
    int column = usedColumns.nextSetBit(range.first.column());
    for (; column >= 0 && column < end; column = usedColumns.nextSetBit(column + 1)) {
      range.value.putIn(cells, column);
      origins.put(column, range.first);
    }
  }

  private void advanceTo(int line, List<Cell> cells) {
    while (!pendingRanges.isEmpty() && pendingRanges.element().first.row() <= line) {
      Range range = pendingRanges.remove();
      if (range.first.row() == line && range.first.column() < cells.size()) {
        range = new Range(range.first, range.last, cells.get(range.first.column()));
      }
      activeRanges.put(range.first.column(), range);
    }
    activeRanges.values().removeIf(range -> range.last.row() < line);
  }

  /**
   * Empties every cell of a merged range other than the top left one. A file may still store the
   * values that those cells had before the merge, although they are not displayed.
   */
  private void clearCoveredCells(int line, List<Cell> cells) {
    for (int column = 0; column < cells.size(); column++) {
      Range range = cells.get(column).isEmpty() ? null : rangeAt(column);
      if (range != null && !range.first.equals(new CellAddress(line, column))) {
        cells.set(column, Cell.EMPTY);
      }
    }
  }

  private boolean hasValueFromAbove(int line) {
    return activeRanges.values().stream()
        .anyMatch(range -> range.first.row() < line && !range.value.isEmpty());
  }

  private @Nullable Range rangeAt(int column) {
    Map.Entry<Integer, Range> before = activeRanges.floorEntry(column);
    return before != null && column <= before.getValue().last.column() ? before.getValue() : null;
  }
}
