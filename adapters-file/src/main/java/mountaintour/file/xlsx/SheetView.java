package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.BitSet;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.file.rows.RowLimits;

/** What a sheet says, before its rows, that it does not show. */
record SheetView(BitSet hiddenColumns, boolean hidesZeros) {
  /** Reads from the sheet's start to that of its rows. */
  static SheetView read(XmlCursor xml) throws IOException, InputException {
    BitSet hiddenColumns = new BitSet();
    boolean hidesZeros = false;
    while (xml.nextWithin(1) && !xml.name().equals("sheetData")) {
      if (xml.name().equals("sheetView")) {
        hidesZeros = !xml.attribute("showZeros").isEmpty() && !xml.booleanAttribute("showZeros");
      } else if (xml.name().equals("col") && xml.booleanAttribute("hidden")) {
        int first = Math.max(xml.intAttribute("min", 1), 1);
        int last = Math.min(xml.intAttribute("max", first), RowLimits.MAX_COLUMNS);
        if (first <= last) {
          hiddenColumns.set(first - 1, last);
        }
      }
    }
    return new SheetView(hiddenColumns, hidesZeros);
  }

  /** Those in a row of this width. */
  IntStream hiddenColumnsBefore(int width) {
    return hiddenColumns.stream().takeWhile(column -> column < width);
  }
}
