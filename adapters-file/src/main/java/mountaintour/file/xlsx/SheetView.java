package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.BitSet;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.file.rows.CsvRowReader;

/** What a sheet says, before its rows, that it does not show. */
final class SheetView {
  private final BitSet hiddenColumns = new BitSet();
  private boolean hidesZeros;

  /** Reads from the sheet's start to that of its rows. */
  SheetView(XmlCursor xml) throws IOException, InputException {
    while (xml.nextWithin(1) && !xml.name().equals("sheetData")) {
      if (xml.name().equals("sheetView")) {
        hidesZeros = !xml.attribute("showZeros").isEmpty() && !xml.booleanAttribute("showZeros");
      } else if (xml.name().equals("col") && xml.booleanAttribute("hidden")) {
        int first = Math.max(xml.intAttribute("min", 1), 1);
        int last = Math.min(xml.intAttribute("max", first), CsvRowReader.MAX_COLUMNS);
        if (first <= last) {
          hiddenColumns.set(first - 1, last);
        }
      }
    }
  }

  boolean hidesZeros() {
    return hidesZeros;
  }

  /** Those in a row of this width. */
  IntStream hiddenColumns(int width) {
    return hiddenColumns.stream().takeWhile(column -> column < width);
  }
}
