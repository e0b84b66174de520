package mountaintour.file.xlsx;

import static mountaintour.file.xlsx.WorkbookDraft.SHEET;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mountaintour.application.InputException;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.file.Run;
import mountaintour.file.rows.Row;
import mountaintour.file.rows.RowLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String HEADER = "from,to,departure,arrival\n";
  private static final String TABLE = HEADER + "A,B,6:00,7:00\nB,A,8:00,9:00";
  private static final Run SOLVED = Run.solvedAs("9 h\n");

  @Test
  void strictOpenXmlIsReadAndNeedsNoStyles() throws IOException {
    WorkbookDraft strict =
        WorkbookDraft.of(TABLE)
            .replacing(WorkbookDraft.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
            .replacing(
                WorkbookDraft.LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships");

    assertThat(strict.solved()).isEqualTo(SOLVED);
  }

  @ParameterizedTest
  @CsvSource({
    "/xl/worksheets/sheet1.xml, xl/worksheets/sheet1.xml",
    "../data/./Tours.xml, DATA/tours.xml",
    "Öst.xml, xl/%c3%b6st.xml",
    "my%20%241.xml, xl/my $1.xml",
    "a+b%20100%.xml, xl/a%2Bb 100%.xml",
    "e%CC%81.xml, xl/é.xml",
    "worksheets\\a.xml, xl\\worksheets\\a.xml"
  })
  void aSheetIsFoundThroughItsRelationship(String target, String part) throws IOException {
    assertThat(
            WorkbookDraft.of(TABLE)
                .replacing("worksheets/sheet1.xml", target)
                .renaming(SHEET, part)
                .solved())
        .isEqualTo(SOLVED);
  }

  @Test
  void elementsMayHaveAPrefix() throws IOException, InputException {
    String sheet =
        "<x:worksheet xmlns:x='x'><x:sheetData><x:row><x:c><x:v>1</x:v></x:c></x:row></x:sheetData></x:worksheet>";

    assertThat(WorkbookDraft.of("").withPart(SHEET, sheet).lines()).containsExactly("1");
  }

  @Test
  void rowsAndCellsThatAreLeftOutKeepTheirPlaces() throws IOException, InputException {
    List<Row> rows =
        WorkbookDraft.ofXml(
                "<row r='7'><c r='B7'><v>1</v></c><c><v>2</v></c><c r='XFD7' s='1'/></row><row><c r='AA8'><v>3</v></c></row>")
            .rows();

    assertThat(rows).extracting(Row::line).containsExactly(7L, 8L);
    assertThat(rows.get(0).cells()).containsExactly("", "1", "2");
    assertThat(rows.get(1).cell(26)).isEqualTo("3");
  }

  @Test
  void aSheetsNameMayHaveEscapedCharacters() throws IOException {
    assertRefused(WorkbookDraft.of("a").replacing("Times", "Line_x0020_1"), "sheet 'Line 1'");
  }

  @Test
  void aHiddenSheetIsReadOnlyIfItIsNamed() throws IOException {
    WorkbookDraft workbook = WorkbookDraft.of(TABLE).replacing("sheetId", "state='hidden' sheetId");
    ReadOptions named =
        ReadOptions.DEFAULT.withSelection(Selection.builder().sheet("times").build());

    assertThat(workbook.solved().problems())
        .singleElement()
        .asString()
        .contains("no visible sheet");
    assertThat(Run.of(workbook.bytes(), SolveOptions.DEFAULT.withRead(named))).isEqualTo(SOLVED);
  }

  @Test
  void aSheetThatIsAChartIsPassedOver() throws IOException {
    WorkbookDraft workbook =
        WorkbookDraft.of(TABLE)
            .replacing("<sheets>", "<sheets><sheet name='Chart' r:id='chart'/>")
            .replacing(
                "</Relationships>",
                "<Relationship Id='chart' Type='x/chartsheet' Target='c.xml'/></Relationships>");

    assertThat(workbook.solved()).isEqualTo(SOLVED);
  }

  @Test
  void aHiddenDateThatEveryTimeSharesIsDropped() throws IOException {
    assertThat(nightBoat("47910.875", "47910.125").solved()).isEqualTo(Run.solvedAs("1 d 3 h\n"));
  }

  @Test
  void severalHiddenDatesAreReadWithANote() throws IOException {
    Run run = nightBoat("47910.875", "47912.125").solved();

    assertThat(run.output()).isEqualTo("2 d 3 h\n");
    assertThat(run.notes()).singleElement().asString().contains("2031-03-03", "2031-03-05");
  }

  @Test
  void aHiddenDateIsKeptIfADifferentDateIsShown() throws IOException {
    WorkbookDraft workbook =
        WorkbookDraft.of(
                HEADER + "A,A,<c t='d'><v>2031-03-03T21:00</v></c>,<c s='1'><v>47912.125</v></c>")
            .withFormat("h:mm");

    assertThat(workbook.solved().output()).isEqualTo("2 d 3 h\n");
  }

  @Test
  void manyRowsOfArrayFormulasAndMergedCellsAreRead() throws IOException, InputException {
    int rows = 40_000;
    String row = "<row><c><f t='array' ref='A%1$d'>1+1</f><v>2</v></c><c><v>%1$d</v></c></row>";
    String[] pairs =
        IntStream.range(0, rows / 2)
            .mapToObj(i -> "B" + (2 * i + 1) + ":B" + (2 * i + 2))
            .toArray(String[]::new);
    String xml =
        IntStream.rangeClosed(1, rows).mapToObj(row::formatted).collect(Collectors.joining());

    assertThat(WorkbookDraft.ofXml(xml).merging(pairs).lines())
        .hasSize(rows)
        .endsWith("2,39999", "2,39999");
  }

  @ParameterizedTest
  @ValueSource(ints = {RowLimits.MAX_CELL_LENGTH + 1, 5 * RowLimits.MAX_CELL_LENGTH})
  void aCellPastTheLimitIsRefused(int length) throws IOException {
    String text = "x".repeat(length);

    assertRefused(
        WorkbookDraft.of(HEADER + text),
        "f:2: sheet 'Times': a cell has more than 2000000 characters");
    assertRefused(
        WorkbookDraft.of(TABLE).withStrings("<si><t>" + text + "</t></si>"),
        "a cell has more than 2000000");
  }

  @Test
  void aCellAtTheLimitIsReadInAnyAlphabet() throws IOException, InputException {
    String text = "港".repeat(RowLimits.MAX_CELL_LENGTH);

    assertThat(WorkbookDraft.of(text).rows().get(0).cell(0)).hasSize(text.length());
  }

  @Test
  void aRowPastALimitIsRefused() throws IOException {
    String text = "x".repeat(RowLimits.MAX_CELL_LENGTH);

    assertRefused(
        WorkbookDraft.of(HEADER + text + "," + text + ",x"), "more than 4000000 characters");
    assertRefused(
        WorkbookDraft.of(HEADER + text + ",,,x").merging("A2:C2"), "more than 4000000 characters");
    assertRefused(WorkbookDraft.of(HEADER + "<c r='XFE2'><v>1</v></c>"), "more than 16384 cells");
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
    assertRefused(
        WorkbookDraft.of(TABLE).withPart("xl/filler", " ".repeat(100_000_000)),
        "the workbook is too large");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      </sheetData>                       | <row><c t='s'><v>9</v></c></row></sheetData>
      </sheetData>                       | <row r='last'/></sheetData>
      </sheetData>                       | <row><c r='4'/></row></sheetData>
      </sheetData>                       | </sheetData><mergeCell ref='A:B'/>
      </sheetData>                       | ``
      r:id="worksheet"                   | r:id='none'
      worksheets/sheet1.xml              | worksheets/none.xml
      name="Times"                       | ``
      """)
  void damageIsRefusedInPlainWords(String old, String replacement) throws IOException {
    assertRefused(WorkbookDraft.of(TABLE).replacing(old, replacement), "damaged");
  }

  @Test
  void endlessNestingIsDamage() throws IOException {
    assertRefused(
        WorkbookDraft.of(TABLE + "\n" + "<a>".repeat(200) + "</a>".repeat(200)), "damaged");
  }

  @Test
  void entitiesAreNotExpanded() throws IOException {
    assertRefused(
        WorkbookDraft.of(HEADER + "&camp;,A,6:00,7:00")
            .replacing("<worksheet", "<!DOCTYPE worksheet [<!ENTITY camp 'A'>]><worksheet"),
        "damaged");
  }

  @Test
  void otherOfficeFilesAreNamed() throws IOException {
    assertRefused(WorkbookDraft.of(TABLE).replacing("xl/workbook.xml", "xl/workbook.bin"), ".xlsb");
    assertRefused(
        WorkbookDraft.of(TABLE).withPart("xl/workbook.xml", "<document/>"), "not a workbook");
  }

  @Test
  void aChangedByteGivesTheSameAnswerOrARefusal() throws IOException {
    byte[] sound = WorkbookDraft.of(TABLE).withFormat("h:mm").bytes();
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      byte[] changed = sound.clone();
      changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(8));
      Run run = Run.of(changed, SolveOptions.DEFAULT);

      assertThat(run.output()).isEqualTo(run.problems().isEmpty() ? SOLVED.output() : "");
    }
  }

  private static WorkbookDraft nightBoat(String departure, String arrival) {
    return WorkbookDraft.of(
            HEADER
                + "A,A,<c s='1'><v>"
                + departure
                + "</v></c>,<c s='1'><v>"
                + arrival
                + "</v></c>")
        .withFormat("h:mm");
  }

  private static void assertRefused(WorkbookDraft workbook, String cause) throws IOException {
    assertThat(workbook.solved().problems()).singleElement().asString().contains(cause);
  }
}
