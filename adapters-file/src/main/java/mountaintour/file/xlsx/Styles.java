package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mountaintour.application.InputException;

/** The number format of each of a workbook's styles, in the order that cells refer to them by. */
record Styles(List<NumberFormat> formats) {
  static final Styles NONE = new Styles(List.of());

  static Styles read(XmlCursor xml) throws IOException, InputException {
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    while (xml.nextWithin(1)) {
      int list = xml.depth();
      if (xml.name().equals("numFmts")) {
        while (xml.nextWithin(list, "numFmt")) {
          codes.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
        }
      } else if (xml.name().equals("cellXfs")) {
        while (xml.nextWithin(list, "xf")) {
          ids.add(xml.number("numFmtId", 0));
        }
      }
    }
    Map<Integer, NumberFormat> used = new HashMap<>();
    return new Styles(
        ids.stream().map(id -> used.computeIfAbsent(id, first -> format(id, codes))).toList());
  }

  private static NumberFormat format(int id, Map<Integer, String> codes) {
    String code = codes.getOrDefault(id, "");
    return code.isEmpty() ? NumberFormat.builtIn(id) : NumberFormat.ofCode(code);
  }

  NumberFormat format(int style) {
    return style >= 0 && style < formats.size() ? formats.get(style) : NumberFormat.GENERAL;
  }
}
