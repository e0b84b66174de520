package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.BitSet;
import mountaintour.application.InputException;
import mountaintour.file.rows.RowLimits;

/**
 * The display settings of a sheet that hide data: which columns are hidden, and whether zeros are
 * hidden.
 */
record SheetView(BitSet hiddenColumns, boolean hidesZeros) {
  /**
   * Reads the settings at the start of a sheet's XML, and leaves {@code xml} at the start of the
   * rows.
   */
  static SheetView read(XmlCursor xml) throws IOException, InputException {
    BitSet hiddenColumns = new BitSet();
    boolean hidesZeros = false;
    while (xml.nextWithin(1) && !xml.name().equals("sheetData")) {
      if (xml.name().equals("sheetView")) {
        hidesZeros = !xml.attribute("showZeros").isEmpty() && !xml.booleanAttribute("showZeros");
      } else if (xml.name().equals("col")
          && (xml.booleanAttribute("hidden") || xml.isZeroAttribute("width"))) {
        int first = Math.max(xml.intAttribute("min", 1), 1);
        int last = Math.min(xml.intAttribute("max", first), RowLimits.MAX_COLUMNS);
        if (first <= last) {
          hiddenColumns.set(first - 1, last);
        }
      }
    }
    return new SheetView(hiddenColumns, hidesZeros);
  }
}
