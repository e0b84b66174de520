package mountaintour.file.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import mountaintour.application.InputException;
import mountaintour.file.rows.CellKind;
import mountaintour.file.rows.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      20                         | 0.25                | TIME   | 06:00:00
      h:mm                       | 0.29166666666666663 | TIME   | 07:00:00
      h":"mm" "am/pm             | 6.25E-2             | TIME   | 01:30:00
      [$-F400]h:mm:ss\\ AM/PM    | 0.75                | TIME   | 18:00:00
      [h]"h" m"m"                | 1.5                 | TIME   | 36:00:00
      [mm]                       | 0.0625              | TIME   | 01:30:00
      mm:ss.0                    | 0.03125             | TIME   | 00:45:00
      32                         | 0.5                 | TIME   | 12:00:00
      [h]:mm                     | -0.125              | TIME   | -03:00:00
      14                         | 47910               | TIME   | 2031-03-03
      d-mmm-yy                   | 47910.5             | TIME   | 2031-03-03 12:00:00
      22                         | 47910               | TIME   | 2031-03-03 00:00:00
      dddd                       | 47910               | TEXT   | MONDAY
      ddd                        | 1                   | TEXT   | SUNDAY
      General                    | 0.25                | NUMBER | 0.25
      General                    | 1.125               | NUMBER | 1.1250
      General                    | 0.30000000000000004 | NUMBER | 0.3
      General                    | 6.0499999999999998  | NUMBER | 6.05
      0.00                       | 6.3                 | NUMBER | 6.3
      General                    | 6E+2                | NUMBER | 600
      General                    | 1E+999999999        | NUMBER | 1E+999999999
      [Red]0 "days"              | 2                   | NUMBER | 2
      00\\:00                    | 630                 | NUMBER | 630
      14                         | 9999999             | NUMBER | 9999999
      h:mm                       | NaN                 | TEXT   | NaN
      """)
  void aNumberIsWhatItsFormatShows(String format, String stored, CellKind kind, String text)
      throws IOException, InputException {
    assertHolds(
        WorkbookDraft.of("<c s='1'><v>" + stored + "</v></c>").withFormat(format), kind, text);
  }

  @ParameterizedTest
  @CsvSource({
    "06:00:00, 06:00:00",
    "T06:05, 06:05:00",
    "06:59:59.99999999999680775, 07:00:00",
    "1899-12-30T06:00:00Z, 06:00:00",
    "1899-12-31T06:00:00, 06:00:00",
    "1900-01-01T01:00:00, 01:00:00",
    "2031-03-03, 2031-03-03",
    "2031-03-03T06:00:00.000, 2031-03-03 06:00:00",
    "PT1H30M, 01:30:00",
    "P1DT59M59.9996S, 25:00:00"
  })
  void datesAndTimesMayBeStoredAsInIso8601(String stored, String text)
      throws IOException, InputException {
    assertHolds(WorkbookDraft.of("<c t='d'><v>" + stored + "</v></c>"), CellKind.TIME, text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "true"})
  void datesMayCountFrom1904(String yes) throws IOException, InputException {
    WorkbookDraft workbook =
        WorkbookDraft.of(
                "<c s='1'><v>46448</v></c>, <c s='1' t='d'><v>2031-03-03</v></c>, <c s='1'><v>0.25</v></c>")
            .withFormat("14")
            .replacing("<workbookPr/>", "<workbookPr date1904='" + yes + "'/><workbookPr/>");

    assertThat(workbook.lines()).containsExactly("2031-03-03,2031-03-03,06:00:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <c><f>A2*2</f><v>4</v></c>                           | NUMBER     | 4
      <c><f>A2-A2</f><v>0</v></c>                          | NUMBER     | 0
      <c t='str'><f t='shared' si='0'/><v>Pier</v></c>     | TEXT       | Pier
      <c t='str'><f>T(1)</f><v></v></c>                    | TEXT       | ""
      <c><f>A2*2</f></c>                                   | UNCOMPUTED | =A2*2
      <c><f>A2*2</f><v/></c>                               | UNCOMPUTED | =A2*2
      <c t='str'><f t='shared' si='0'/></c>                | UNCOMPUTED | =...
      <c t='e'><f>NA()</f><v>#N/A</v></c>                  | ERROR      | #N/A
      <c t='inlineStr'><is><t>#N/A</t></is></c>            | TEXT       | #N/A
      <c t='b'><v>1</v></c>                                | TEXT       | true
      <c t='b'><v>0</v></c>                                | TEXT       | false
      <c s='7'><v>5</v></c>                                | NUMBER     | 5
      """)
  void aCellKeepsItsKind(String cell, CellKind kind, String text)
      throws IOException, InputException {
    assertHolds(WorkbookDraft.of(cell), kind, text);
  }

  @Test
  void aFormulasZeroIsNotAResultInAWorkbookThatRecalculatesOnLoad()
      throws IOException, InputException {
    Row row =
        WorkbookDraft.of("<c><f>C1*2</f><v>0</v></c>, <c><f>C1+1</f><v>1</v></c>, <c><v>0</v></c>")
            .replacing("<calcPr/>", "<calcPr fullCalcOnLoad='1'/>")
            .rows()
            .get(0);

    assertThat(row.kinds()).containsExactly(CellKind.UNCOMPUTED, CellKind.NUMBER, CellKind.NUMBER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <t>Pier_x000D_</t>                                             | Pier
      <t>Caf_x00e9_ _x0024_1</t>                                     | Café $1
      <t>_x005F_x000D_ _x12_</t>                                     | _x000D_ _x12_
      <t>Quay &amp; <![CDATA[<Pier>]]></t>                           | Quay & <Pier>
      <r><rPr><b/></rPr><t>North </t></r> <r><t>Pier</t></r>         | North Pier
      <t>東京</t><rPh><t>トウキョウ</t></rPh><phoneticPr fontId="1"/> | 東京
      """)
  void sharedAndInlineStringsGiveTheTextThatIsShown(String string, String text)
      throws IOException, InputException {
    WorkbookDraft workbook =
        WorkbookDraft.of("<c t='s'><v>1</v></c>, <c t='inlineStr'><is>" + string + "</is></c>")
            .withStrings("<si/><si>" + string + "</si>");

    assertThat(workbook.rows().get(0).cells()).containsExactly(text, text);
  }

  private static void assertHolds(WorkbookDraft workbook, CellKind kind, String text)
      throws IOException, InputException {
    Row row = workbook.rows().get(0);

    assertThat(row.cell(0)).isEqualTo(text);
    assertThat(row.kind(0)).isEqualTo(kind);
  }
}
