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
  private final WorkbookFiles files;
  private final List<WorkbookFiles.Link> links;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings;
  private final Styles styles;
  private boolean countsFrom1904;
  private boolean awaitsCalculation;

  /** A sheet of cells. One that holds only a chart is none. */
  record Sheet(String name, boolean hidden, String file) {}

  Workbook(ZipArchive zip) throws IOException, InputException {
    files = new WorkbookFiles(zip);
    String main = fileFor("officeDocument", files.links("")).orElse("xl/workbook.xml");
    if (main.endsWith(".bin")) {
      throw Refusals.otherFormat("an .xlsb workbook");
    }
    links = files.links(main);
    try (XmlCursor xml = files.xml(main)) {
      if (!xml.name().equals("workbook")) {
        throw new InputException(0, "this is a document, but no workbook");
      }
      while (xml.nextWithin(1)) {
        switch (xml.name()) {
          case "workbookPr" -> countsFrom1904 |= xml.flag("date1904");
          case "calcPr" -> awaitsCalculation = xml.flag("fullCalcOnLoad");
          case "sheets" -> readSheets(xml);
          default -> {}
        }
      }
    }
    strings = readStrings();
    styles = readStyles();
  }

  List<Sheet> sheets() {
    return sheets;
  }

  SheetRows open(Sheet sheet) throws IOException, InputException {
    MergedCells merged = MergedCells.of(this, sheet);
    return new SheetRows(storedRows(sheet), merged, new UnseenDays(this, sheet));
  }

  /** Starts a new pass through a sheet. */
  StoredRows storedRows(Sheet sheet) throws IOException, InputException {
    XmlCursor xml = files.xml(sheet.file());
    SheetView view = new SheetView(xml);
    CellValues values = new CellValues(countsFrom1904, view.hidesZeros());
    return new StoredRows(xml, view, new CellReader(strings, styles, values, awaitsCalculation));
  }

  InputStream bytes(Sheet sheet) throws IOException, InputException {
    return files.open(sheet.file());
  }

  private void readSheets(XmlCursor xml) throws IOException, InputException {
    Map<String, WorkbookFiles.Link> unused = new HashMap<>();
    links.forEach(link -> unused.put(link.id(), link));
    for (int list = xml.depth(); xml.nextWithin(list, "sheet"); ) {
      String name = CellText.unescaped(xml.attribute("name"));
      boolean hidden = Set.of("hidden", "veryHidden").contains(xml.attribute("state"));
      WorkbookFiles.Link link = unused.remove(xml.attribute("id"));
      if (name.isEmpty() || (link == null && !hidden)) {
        throw Refusals.damaged(0);
      }
      if (link != null && link.role().equals("worksheet")) {
        sheets.add(new Sheet(name, hidden, link.file()));
      }
    }
  }

  private List<String> readStrings() throws IOException, InputException {
    List<String> texts = new ArrayList<>();
    String file = fileFor("sharedStrings", links).orElse("xl/sharedstrings.xml");
    if (files.has(file)) {
      try (XmlCursor xml = files.xml(file)) {
        while (xml.nextWithin(1, "si")) {
          texts.add(xml.richText());
        }
      }
    }
    return texts;
  }

  private Styles readStyles() throws IOException, InputException {
    String file = fileFor("styles", links).orElse("xl/styles.xml");
    if (!files.has(file)) {
      return Styles.NONE;
    }
    try (XmlCursor xml = files.xml(file)) {
      return Styles.read(xml);
    }
  }

  private static Optional<String> fileFor(String role, List<WorkbookFiles.Link> links) {
    return links.stream()
        .filter(link -> link.role().equals(role))
        .map(WorkbookFiles.Link::file)
        .findFirst();
  }
}
