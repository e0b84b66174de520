package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.InputException;

/**
 * The number formats of a workbook's cells. Each cell has a style number, which is an index into
 * {@code formats}.
 */
record CellStyles(List<CellFormat> formats) {
  static CellStyles read(WorkbookParts parts, String part) throws IOException, InputException {
    if (!parts.has(part)) {
      return new CellStyles(List.of());
    }
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    try (XmlCursor xml = parts.openXml(part)) {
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
    }
    Map<Integer, CellFormat> formatsById = new HashMap<>();
    ids.forEach(id -> formatsById.computeIfAbsent(id, key -> toFormat(id, codes)));
    return new CellStyles(ids.stream().map(formatsById::get).toList());
  }

  private static CellFormat toFormat(int id, Map<Integer, String> codes) {
    String code = codes.getOrDefault(id, "");
    return code.isEmpty() ? CellFormat.builtIn(id) : CellFormat.parse(code);
  }

  CellFormat format(int style) {
    return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
  }
}
