package mountaintour.file.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.file.rows.RowLimits;

/**
 * Walks through the rows and cells that a sheet stores. It leaves out those that were never used.
 */
final class SheetParser implements Closeable {
  static final String MERGE_CELL_ELEMENT = "mergeCell";

  // A row is in sheetData, which is in the root.
  private static final int DATA_DEPTH = 2;
  private static final int ROW_DEPTH = 3;

  private final XmlCursor xml;
  private final SheetView view;
  private final CellReader cellReader;
  private int line;
  private int column;
  private boolean hidden;

  /** The cursor is at the start of the rows. */
  SheetParser(XmlCursor xml, SheetView view, CellReader cellReader) {
    this.xml = xml;
    this.cellReader = cellReader;
    this.view = view;
  }

  boolean nextRow() throws IOException, InputException {
    if (!xml.nextWithin(DATA_DEPTH, "row")) {
      return false;
    }
    line = xml.intAttribute("r", line + 1);
    xml.setLine(line);
    hidden = xml.booleanAttribute("hidden") || xml.attribute("ht").equals("0");
    column = -1;
    return true;
  }

  private boolean nextCell() throws IOException, InputException {
    if (!xml.nextWithin(ROW_DEPTH, "c")) {
      return false;
    }
    String name = xml.attribute("r");
    column = name.isEmpty() ? column + 1 : CellAddress.column(name, line);
    if (column >= RowLimits.MAX_COLUMNS) {
      throw new InputException(line, RowLimits.TOO_MANY_CELLS);
    }
    return true;
  }

  /** The cells of the row, up to the last that holds something. */
  List<Cell> readCells() throws IOException, InputException {
    List<Cell> cells = new ArrayList<>();
    long length = 0;
    while (nextCell()) {
      Cell cell = cellReader.read(xml, line);
      length += cell.text().length();
      checkRowLength(length, line);
      if (!cell.isEmpty()) {
        cell.putIn(cells, column);
      }
    }
    return cells;
  }

  /** Passes over the row, and only marks the columns in which it stores something. */
  void markUsedColumns(BitSet used) throws IOException, InputException {
    while (nextCell()) {
      if (xml.nextWithin(xml.depth())) {
        used.set(column);
      }
    }
  }

  /** The names of the merged ranges, such as {@code A2:A5}, which follow the last row. */
  List<String> readMergedRanges() throws IOException, InputException {
    List<String> names = new ArrayList<>();
    while (xml.nextWithin(1, MERGE_CELL_ELEMENT)) {
      names.add(xml.attribute("ref"));
    }
    return names;
  }

  static void checkRowLength(long rowLength, long line) throws InputException {
    if (rowLength > RowLimits.MAX_ROW_LENGTH) {
      throw new InputException(line, RowLimits.ROW_TOO_LONG);
    }
  }

  int line() {
    return line;
  }

  SheetView view() {
    return view;
  }

  boolean isHidden() {
    return hidden;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
