package mountaintour.file.rows;

import java.util.ArrayList;
import java.util.List;

/**
 * The cells of one row, without the blanks around them, and the line it starts on.
 *
 * @param kinds of a workbook's cells; a text file has none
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

  /** Also takes off no-break and zero-width spaces, and the NULs and Ctrl-Z that pad old files. */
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

  /** As {@link #equals}, whose first call on a record takes a tenth of a short run. */
  public boolean isSameAs(Row other) {
    return line == other.line && cells.equals(other.cells) && kinds.equals(other.kinds);
  }

  /** The cell, or the empty string where the row is short. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public CellKind kind(int column) {
    return column < kinds.size() ? kinds.get(column) : CellKind.TEXT;
  }

  /** The number of cells up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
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
