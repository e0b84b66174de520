package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.file.rows.CellKind;
import org.jspecify.annotations.Nullable;

/** Reads a sheet's cells, with the strings, formats and settings that all sheets share. */
final class CellReader {
  private final List<String> strings;
  private final Styles styles;
  private final CellValues values;
  private final boolean awaitsCalculation;

  /**
   * @param awaitsCalculation whether the workbook asks for its formulas to be worked out when it is
   *     opened. A program that cannot work them out asks so, and may store 0 for each.
   */
  CellReader(List<String> strings, Styles styles, CellValues values, boolean awaitsCalculation) {
    this.strings = strings;
    this.styles = styles;
    this.values = values;
    this.awaitsCalculation = awaitsCalculation;
  }

  /** Reads the cell that the cursor is at, to its end. */
  Cell read(XmlCursor xml, long line) throws IOException, InputException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String stored = null;
    String formula = null;
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      switch (xml.name()) {
        case "v" -> stored = stored == null ? xml.text() : stored;
        case "is" -> stored = xml.richText();
        case "f" -> formula = xml.text();
        default -> {}
      }
    }
    if (formula != null && !isResult(stored, type)) {
      // A formula that was filled down is written out only in its first cell.
      return new Cell("=" + (formula.isEmpty() ? "..." : formula), CellKind.UNCOMPUTED);
    }
    if (stored == null || stored.isBlank()) {
      return Cell.EMPTY;
    }
    return value(stored.strip(), type, styles.format(style), line);
  }

  private boolean isResult(@Nullable String stored, String type) {
    if (stored == null) {
      return false;
    }
    boolean numeric = type.isEmpty() || type.equals("n");
    return !numeric || !(stored.isEmpty() || (awaitsCalculation && stored.equals("0")));
  }

  private Cell value(String stored, String type, NumberFormat format, long line)
      throws InputException {
    return switch (type) {
      case "", "n" -> values.number(stored, format);
      case "s" -> Cell.ofText(sharedString(stored, line));
      case "d" -> values.iso(stored, format);
      case "b" ->
          Cell.ofText(String.valueOf(stored.equals("1") || stored.equalsIgnoreCase("true")));
      case "e" -> new Cell(stored, CellKind.ERROR);
      default -> Cell.ofText(stored);
    };
  }

  private String sharedString(String index, long line) throws InputException {
    try {
      return strings.get(Integer.parseInt(index));
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw Refusals.damaged(line);
    }
  }
}
