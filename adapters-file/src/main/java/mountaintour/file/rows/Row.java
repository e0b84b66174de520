package mountaintour.file.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One row of a table, read from a text file or a workbook.
 *
 * @param line the number of the line on which the row starts
 * @param cells the text of each cell, without surrounding white space
 * @param kinds the type of each cell in a workbook, or an empty list for a text file
 */
public record Row(long line, List<String> cells, List<CellKind> kinds) {
  public Row(long line, List<String> cells) {
    this(line, cells, List.of());
  }

  public static Row of(long line, List<String> untrimmedCells) {
    return of(line, untrimmedCells, List.of());
  }

  public static Row of(long line, List<String> untrimmedCells, List<CellKind> kinds) {
    List<String> cells = new ArrayList<>(untrimmedCells.size());
    for (String cell : untrimmedCells) {
      cells.add(trim(cell));
    }
    return new Row(line, cells, kinds);
  }

  /**
   * Removes white space from both ends of {@code text}. This includes no-break and zero-width
   * spaces, and the NUL and Ctrl-Z characters that pad old files.
   */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /**
   * Returns the same result as {@link #equals}, but keeps start-up fast. The first call of a
   * record's {@code equals} method is slow: it takes about 10% of a short run of the program.
   */
  public boolean isSameAs(Row other) {
    return line == other.line && cells.equals(other.cells) && kinds.equals(other.kinds);
  }

  /** Returns the cell in {@code column}, or the empty string if the row has no such column. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public CellKind kind(int column) {
    return column < kinds.size() ? kinds.get(column) : CellKind.TEXT;
  }

  /** Returns the number of cells up to and including the last one that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns the cells that are not empty. */
  public Stream<String> filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty());
  }

  private static boolean isBlank(char c) {
    if (c > ' ' && c < 0x7f) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || "\0\u001a\u200b\ufeff".indexOf(c) >= 0;
  }
}
