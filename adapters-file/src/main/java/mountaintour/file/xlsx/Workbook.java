package mountaintour.file.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.file.xlsx.WorkbookParts.Relationship;
import mountaintour.file.zip.ZipArchive;

/**
 * An open workbook, with its list of sheets and the data that their cells share.
 *
 * @param sharedStrings the strings that cells refer to by index
 * @param uses1904Dates whether dates are counted from 1904 rather than 1900
 * @param recalculatesOnLoad whether the workbook asks for its formulas to be computed when it is
 *     opened
 */
record Workbook(
    WorkbookParts parts,
    List<Sheet> sheets,
    List<String> sharedStrings,
    CellStyles styles,
    boolean uses1904Dates,
    boolean recalculatesOnLoad) {

  /**
   * A worksheet, which is a sheet of cells as opposed to one that holds only a chart.
   *
   * @param part the path of the sheet's XML file in the zip
   */
  record Sheet(String name, boolean hidden, String part) {}

  static Workbook read(ZipArchive zip) throws IOException, InputException {
    WorkbookParts parts = new WorkbookParts(zip);
    String mainPart = findPart(parts.readRelationships(""), "officeDocument", "xl/workbook.xml");
    if (mainPart.endsWith(".bin")) {
      throw WorkbookErrors.unsupportedFormat("an .xlsb workbook");
    }
    List<Relationship> related = parts.readRelationships(mainPart);
    List<Sheet> sheets = new ArrayList<>();
    boolean uses1904Dates = false;
    boolean recalculatesOnLoad = false;
    try (XmlCursor xml = parts.openXml(mainPart)) {
      if (!xml.name().equals("workbook")) {
        throw new InputException(0, "this is a document, but not a workbook");
      }
      while (xml.nextWithin(1)) {
        switch (xml.name()) {
          case "workbookPr" -> uses1904Dates |= xml.booleanAttribute("date1904");
          case "calcPr" -> recalculatesOnLoad = xml.booleanAttribute("fullCalcOnLoad");
          case "sheets" -> readSheets(xml, related, sheets);
          default -> {}
        }
      }
    }
    List<String> strings =
        readSharedStrings(parts, findPart(related, "sharedStrings", "xl/sharedstrings.xml"));
    CellStyles styles = CellStyles.read(parts, findPart(related, "styles", "xl/styles.xml"));
    return new Workbook(parts, sheets, strings, styles, uses1904Dates, recalculatesOnLoad);
  }

  SheetRows open(Sheet sheet) throws IOException, InputException {
    MergedCells merged = MergedCells.read(this, sheet);
    return new SheetRows(openParser(sheet), merged, new DateSerialResolver(this, sheet));
  }

  /** Opens a new parser at the first row of {@code sheet}. The caller closes it. */
  SheetParser openParser(Sheet sheet) throws IOException, InputException {
    XmlCursor xml = parts.openXml(sheet.part());
    SheetView view = SheetView.read(xml);
    CellConverter converter = new CellConverter(uses1904Dates, view.hidesZeros());
    return new SheetParser(xml, view, new CellReader(this, converter));
  }

  private static void readSheets(
      XmlCursor xml, List<Relationship> relationships, List<Sheet> sheets)
      throws IOException, InputException {
    Map<String, Relationship> unused = new HashMap<>();
    relationships.forEach(relationship -> unused.put(relationship.id(), relationship));
    for (int listDepth = xml.depth(); xml.nextWithin(listDepth, "sheet"); ) {
      String name = XmlCursor.unescape(xml.attribute("name"));
      boolean hidden = Set.of("hidden", "veryHidden").contains(xml.attribute("state"));
      Relationship relationship = unused.remove(xml.attribute("id"));
      if (name.isEmpty() || (relationship == null && !hidden)) {
        throw WorkbookErrors.damaged(0);
      }
      if (relationship != null && relationship.kind().equals("worksheet")) {
        sheets.add(new Sheet(name, hidden, relationship.part()));
      }
    }
  }

  private static List<String> readSharedStrings(WorkbookParts parts, String part)
      throws IOException, InputException {
    List<String> texts = new ArrayList<>();
    if (parts.has(part)) {
      try (XmlCursor xml = parts.openXml(part)) {
        while (xml.nextWithin(1, "si")) {
          texts.add(xml.readRichText());
        }
      }
    }
    return texts;
  }

  private static String findPart(
      List<Relationship> relationships, String kind, String defaultPart) {
    Stream<Relationship> ofKind = relationships.stream().filter(each -> each.kind().equals(kind));
    return ofKind.map(Relationship::part).findFirst().orElse(defaultPart);
  }
}
