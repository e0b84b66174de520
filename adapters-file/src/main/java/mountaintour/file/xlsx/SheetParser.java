package mountaintour.file.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.file.rows.RowLimits;

/**
 * Parses the rows and cells in a sheet's XML, one row at a time. Rows that were never used are not
 * stored in the XML, and so are skipped.
 */
final class SheetParser implements Closeable {
  static final String MERGE_CELL_ELEMENT = "mergeCell";

  // A row element is inside sheetData, which is inside the root element.
  private static final int DATA_DEPTH = 2;
  private static final int ROW_DEPTH = 3;

  private final XmlCursor xml;
  final SheetView view;
  private final CellReader cellReader;
  private int line;
  private int column;
  private boolean hidden;

  /**
   * Creates a parser that reads from {@code xml}, which must be at the start of the {@code
   * sheetData} element.
   */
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
    hidden = xml.booleanAttribute("hidden") || xml.isZeroAttribute("ht");
    column = -1;
    return true;
  }

  private boolean nextCell() throws IOException, InputException {
    if (!xml.nextWithin(ROW_DEPTH, "c")) {
      return false;
    }
    String name = xml.attribute("r");
    column = name.isEmpty() ? column + 1 : CellAddress.parseColumn(name, line);
    if (column >= RowLimits.MAX_COLUMNS) {
      throw new InputException(line, RowLimits.TOO_MANY_CELLS);
    }
    return true;
  }

  /** Reads the cells of the current row, up to the last one that is not empty. */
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

  /**
   * Finds the columns in which the current row stores a value, and sets their bits in {@code used}.
   * This consumes the row without converting its cells.
   */
  void markUsedColumns(BitSet used) throws IOException, InputException {
    while (nextCell()) {
      if (xml.nextWithin(xml.depth())) {
        used.set(column);
      }
    }
  }

  /**
   * Reads the references of the merged ranges, such as {@code A2:A5}. Call this after the last row,
   * since the ranges follow the rows.
   */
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

  boolean isHidden() {
    return hidden;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
