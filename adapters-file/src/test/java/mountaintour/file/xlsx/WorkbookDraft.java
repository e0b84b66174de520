package mountaintour.file.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.SolveOptions;
import mountaintour.file.Run;
import mountaintour.file.rows.Row;
import mountaintour.file.zip.ZipArchive;
import mountaintour.file.zip.ZipLimits;

/** Builds a workbook of one sheet, whose XML a test can edit to imitate a particular program. */
final class WorkbookDraft {
  static final String SHEET = "xl/worksheets/sheet1.xml";
  static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private Charset charset = UTF_8;

  private WorkbookDraft(String rows) {
    parts.put(
        "_rels/.rels",
        "<Relationships>" + link("officeDocument", "xl/workbook.xml") + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        """
        <workbook xmlns="%s" xmlns:r="%s"><workbookPr/>
        <sheets><sheet name="Times" sheetId="1" r:id="worksheet"/></sheets><calcPr/></workbook>
        """
            .formatted(MAIN, LINKS));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + link("worksheet", "worksheets/sheet1.xml")
            + link("styles", "styles.xml")
            + link("sharedStrings", "sharedStrings.xml")
            + "</Relationships>");
    parts.put(
        SHEET, "<worksheet xmlns=\"" + MAIN + "\"><sheetData>" + rows + "</sheetData></worksheet>");
  }

  /** Creates a workbook from the XML of its rows. */
  static WorkbookDraft ofXml(String rows) {
    return new WorkbookDraft(rows);
  }

  /**
   * Creates a workbook like {@link #of}, where {@code 0.25@1} is the number 0.25 in style 1. A
   * slash also ends a line.
   */
  static WorkbookDraft ofNumbers(String table) {
    return of(table.replace(" / ", "\n").replaceAll("([-\\d.]+)@(\\d)", "<c s='$2'><v>$1</v></c>"));
  }

  /**
   * Creates a workbook from comma-separated lines. A cell that starts with {@code <} is raw XML.
   */
  static WorkbookDraft of(String table) {
    StringBuilder xml = new StringBuilder();
    int number = 0;
    for (String line : table.lines().toList()) {
      xml.append("<row r=\"").append(++number).append("\">");
      for (String cell : line.split(",", -1)) {
        String text = cell.strip();
        String stored =
            text.isEmpty() ? "<c/>" : "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
        xml.append(text.startsWith("<") ? text : stored);
      }
      xml.append("</row>");
    }
    return new WorkbookDraft(xml.toString());
  }

  WorkbookDraft merging(String... ranges) {
    String list =
        Stream.of(ranges)
            .map(range -> "<mergeCell ref=\"" + range + "\"/>")
            .collect(Collectors.joining());
    return replacing("</sheetData>", "</sheetData><mergeCells>" + list + "</mergeCells>");
  }

  /** Sets the formats of styles 1, 2 and so on. Each is a format code or a built-in format's ID. */
  WorkbookDraft withFormat(String... formats) {
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder();
    for (int i = 0; i < formats.length; i++) {
      String code = formats[i].replace("\"", "&quot;").replace("<", "&lt;");
      codes.append("<numFmt numFmtId=\"%d\" formatCode=\"%s\"/>".formatted(164 + i, code));
      String id = code.matches("[1-9]\\d*") ? code : String.valueOf(164 + i);
      styles.append("<xf numFmtId=\"%s\"><alignment/></xf>".formatted(id));
    }
    return withPart(
        "xl/styles.xml",
        """
        <styleSheet><numFmts>%s</numFmts>
        <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
        <cellXfs><xf numFmtId="0"/>%s</cellXfs>
        <dxfs><dxf><numFmt numFmtId="164" formatCode="0.0"/></dxf></dxfs></styleSheet>
        """
            .formatted(codes, styles));
  }

  /** Adds the sheet of another draft as the second. */
  WorkbookDraft withSheet(String name, WorkbookDraft other) {
    String link =
        link("worksheet", "worksheets/sheet2.xml").replace("Id=\"worksheet\"", "Id=\"second\"");
    parts.computeIfPresent(
        "xl/_rels/workbook.xml.rels",
        (part, xml) -> xml.replace("</Relationships>", link + "</Relationships>"));
    return replacing("</sheets>", "<sheet name=\"" + name + "\" r:id=\"second\"/></sheets>")
        .withPart("xl/worksheets/sheet2.xml", Objects.requireNonNull(other.parts.get(SHEET)));
  }

  WorkbookDraft withStrings(String items) {
    return withPart("xl/sharedStrings.xml", "<sst>" + items + "</sst>");
  }

  WorkbookDraft withPart(String name, String xml) {
    parts.put(name, xml);
    return this;
  }

  WorkbookDraft renaming(String old, String name) {
    return withPart(name, Objects.requireNonNull(parts.remove(old)));
  }

  WorkbookDraft replacing(String old, String replacement) {
    assertThat(parts.values()).anyMatch(xml -> xml.contains(old));
    parts.replaceAll((name, xml) -> xml.replace(old, replacement));
    return this;
  }

  WorkbookDraft in(Charset encoding) {
    charset = encoding;
    return this;
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(charset));
      }
    }
    return bytes.toByteArray();
  }

  Run solved() throws IOException {
    return Run.of(bytes(), SolveOptions.DEFAULT);
  }

  /** Returns the rows that the table reader would be given. */
  List<Row> rows() throws IOException, InputException {
    return read().rows();
  }

  List<Note> notes() throws IOException, InputException {
    return read().notes();
  }

  private record Reading(List<Row> rows, List<Note> notes) {}

  private Reading read() throws IOException, InputException {
    try (ZipArchive zip =
        ZipArchive.read(new ByteArrayInputStream(bytes()), new ZipLimits(100, 1000))) {
      Workbook workbook = Workbook.read(zip);
      try (SheetRows sheet = workbook.open(workbook.sheets().get(0))) {
        List<Row> rows = new ArrayList<>();
        for (Optional<Row> row = sheet.next(); row.isPresent(); row = sheet.next()) {
          rows.add(row.get());
        }
        return new Reading(rows, sheet.notes(new BitSet()));
      }
    }
  }

  /** Returns the rows as comma-separated lines. */
  List<String> lines() throws IOException, InputException {
    return rows().stream()
        .map(row -> String.join(",", row.cells().subList(0, row.width())))
        .toList();
  }

  private static String link(String role, String target) {
    return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>"
        .formatted(role, LINKS, role, target);
  }
}
