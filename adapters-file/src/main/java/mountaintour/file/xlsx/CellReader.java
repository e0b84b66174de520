package mountaintour.file.xlsx;

import java.io.IOException;
import mountaintour.application.InputException;
import mountaintour.file.rows.CellKind;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of a sheet from XML, using the strings, formats and settings that all of the
 * workbook's sheets share.
 */
record CellReader(Workbook workbook, CellConverter converter) {
  /**
   * Reads the cell element at which the cursor {@code xml} stands, and moves the cursor to the end
   * of that element.
   *
   * @param line the row number to report in errors
   */
  Cell read(XmlCursor xml, long line) throws IOException, InputException {
    String type = xml.attribute("t");
    int style = xml.intAttribute("s", 0);
    String stored = null;
    String formula = null;
    for (int cellDepth = xml.depth(); xml.nextWithin(cellDepth); ) {
      switch (xml.name()) {
        case "v" -> stored = stored == null ? xml.readText() : stored;
        case "is" -> stored = xml.readRichText();
        case "f" -> formula = xml.readText();
        default -> {}
      }
    }
    if (formula != null && !isComputedResult(stored, type)) {
      // The empty text means a formula that was copied down a column. Only the first of those cells
      // stores the formula.
      return new Cell("=" + (formula.isEmpty() ? "..." : formula), CellKind.UNCOMPUTED);
    }
    if (stored == null || stored.isBlank()) {
      return Cell.EMPTY;
    }
    return toCell(stored.strip(), type, workbook.styles().format(style), line);
  }

  /**
   * Returns whether {@code stored}, the value saved with a formula, is the formula's real result
   * rather than a placeholder. Some programs cannot compute formulas, so they save 0 for each one
   * and ask for the workbook to be recalculated when it is opened. In such a workbook, 0 counts as
   * a placeholder.
   */
  private boolean isComputedResult(@Nullable String stored, String type) {
    boolean isNumeric = type.isEmpty() || type.equals("n");
    boolean isPlaceholder =
        "".equals(stored) || (workbook.recalculatesOnLoad() && "0".equals(stored));
    return stored != null && !(isNumeric && isPlaceholder);
  }

  private Cell toCell(String stored, String type, CellFormat format, long line)
      throws InputException {
    return switch (type) {
      case "", "n" -> converter.convertNumber(stored, format);
      case "s" -> format.toTextCell(sharedString(stored, line));
      case "d" -> converter.convertIso(stored, format);
      case "b" ->
          Cell.ofText(String.valueOf(stored.equals("1") || stored.equalsIgnoreCase("true")));
      case "e" -> new Cell(stored, CellKind.ERROR);
      default -> format.toTextCell(stored);
    };
  }

  private String sharedString(String index, long line) throws InputException {
    try {
      return workbook.sharedStrings().get(Integer.parseInt(index));
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      throw WorkbookErrors.damaged(line);
    }
  }
}
