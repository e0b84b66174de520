package mountaintour.file.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.InputException;
import mountaintour.file.zip.ZipArchive;

/** A workbook's list of sheets, and what their cells share. */
final class Workbook {
  private final WorkbookParts parts;
  private final List<WorkbookParts.Relationship> relationships;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> sharedStrings;
  private final CellStyles styles;
  private boolean uses1904Dates;
  private boolean recalculatesOnLoad;

  /** A sheet of cells. One that holds only a chart is none. */
  record Sheet(String name, boolean hidden, String part) {}

  Workbook(ZipArchive zip) throws IOException, InputException {
    parts = new WorkbookParts(zip);
    String main = findPart("officeDocument", parts.readRelationships("")).orElse("xl/workbook.xml");
    if (main.endsWith(".bin")) {
      throw WorkbookErrors.unsupportedFormat("an .xlsb workbook");
    }
    relationships = parts.readRelationships(main);
    try (XmlCursor xml = parts.openXml(main)) {
      if (!xml.name().equals("workbook")) {
        throw new InputException(0, "this is a document, but no workbook");
      }
      while (xml.nextWithin(1)) {
        switch (xml.name()) {
          case "workbookPr" -> uses1904Dates |= xml.booleanAttribute("date1904");
          case "calcPr" -> recalculatesOnLoad = xml.booleanAttribute("fullCalcOnLoad");
          case "sheets" -> readSheets(xml);
          default -> {}
        }
      }
    }
    sharedStrings = readSharedStrings();
    styles = readStyles();
  }

  List<Sheet> sheets() {
    return sheets;
  }

  SheetRows open(Sheet sheet) throws IOException, InputException {
    MergedCells merged = MergedCells.read(this, sheet);
    return new SheetRows(openParser(sheet), merged, new DateSerialResolver(this, sheet));
  }

  /** Starts a new pass through a sheet. */
  SheetParser openParser(Sheet sheet) throws IOException, InputException {
    XmlCursor xml = parts.openXml(sheet.part());
    SheetView view = new SheetView(xml);
    CellConverter values = new CellConverter(uses1904Dates, view.hidesZeros());
    return new SheetParser(
        xml, view, new CellReader(sharedStrings, styles, values, recalculatesOnLoad));
  }

  InputStream openBytes(Sheet sheet) throws IOException, InputException {
    return parts.open(sheet.part());
  }

  private void readSheets(XmlCursor xml) throws IOException, InputException {
    Map<String, WorkbookParts.Relationship> unused = new HashMap<>();
    relationships.forEach(relationship -> unused.put(relationship.id(), relationship));
    for (int listDepth = xml.depth(); xml.nextWithin(listDepth, "sheet"); ) {
      String name = CellTextBuilder.unescape(xml.attribute("name"));
      boolean hidden = Set.of("hidden", "veryHidden").contains(xml.attribute("state"));
      WorkbookParts.Relationship relationship = unused.remove(xml.attribute("id"));
      if (name.isEmpty() || (relationship == null && !hidden)) {
        throw WorkbookErrors.damaged(0);
      }
      if (relationship != null && relationship.kind().equals("worksheet")) {
        sheets.add(new Sheet(name, hidden, relationship.part()));
      }
    }
  }

  private List<String> readSharedStrings() throws IOException, InputException {
    List<String> texts = new ArrayList<>();
    String part = findPart("sharedStrings", relationships).orElse("xl/sharedstrings.xml");
    if (parts.has(part)) {
      try (XmlCursor xml = parts.openXml(part)) {
        while (xml.nextWithin(1, "si")) {
          texts.add(xml.readRichText());
        }
      }
    }
    return texts;
  }

  private CellStyles readStyles() throws IOException, InputException {
    String part = findPart("styles", relationships).orElse("xl/styles.xml");
    if (!parts.has(part)) {
      return CellStyles.NONE;
    }
    try (XmlCursor xml = parts.openXml(part)) {
      return CellStyles.read(xml);
    }
  }

  private static Optional<String> findPart(
      String type, List<WorkbookParts.Relationship> relationships) {
    return relationships.stream()
        .filter(relationship -> relationship.kind().equals(type))
        .map(WorkbookParts.Relationship::part)
        .findFirst();
  }
}
