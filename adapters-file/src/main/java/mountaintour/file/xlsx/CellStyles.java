package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.InputException;

/** The number format of each of a workbook's styles, in the order that cells refer to them by. */
record CellStyles(List<CellFormat> formats) {
  static final CellStyles NONE = new CellStyles(List.of());

  static CellStyles read(XmlCursor xml) throws IOException, InputException {
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    while (xml.nextWithin(1)) {
      int listDepth = xml.depth();
      if (xml.name().equals("numFmts")) {
        while (xml.nextWithin(listDepth, "numFmt")) {
          codes.put(xml.intAttribute("numFmtId", 0), xml.attribute("formatCode"));
        }
      } else if (xml.name().equals("cellXfs")) {
        while (xml.nextWithin(listDepth, "xf")) {
          ids.add(xml.intAttribute("numFmtId", 0));
        }
      }
    }
    Map<Integer, CellFormat> formatsById = new HashMap<>();
    return new CellStyles(
        ids.stream()
            .map(id -> formatsById.computeIfAbsent(id, first -> format(id, codes)))
            .toList());
  }

  private static CellFormat format(int id, Map<Integer, String> codes) {
    String code = codes.getOrDefault(id, "");
    return code.isEmpty() ? CellFormat.builtIn(id) : CellFormat.parse(code);
  }

  CellFormat format(int style) {
    return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
  }
}
