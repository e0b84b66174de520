package mountaintour.file.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import mountaintour.application.InputException;
import mountaintour.file.rows.CellKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupCompatibilityTest {
  private static final String PREFIXES =
      " xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006' xmlns:new='urn:new' xmlns:std='"
          + WorkbookDraft.MAIN
          + "'";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<xf numFmtId=\"0\"/>",
        "<si><t>first</t></si>",
        "<t>second</t>",
        "<row><c><v>1</v></c></row>",
        "<c s='1'><v>0.25</v></c>",
        "<v>0.25</v>",
        "<sheet name=\"Times\" sheetId=\"1\" r:id=\"worksheet\"/>"
      })
  void contentThatIsOfferedTwiceCountsOnceWhereverItIs(String content)
      throws IOException, InputException {
    WorkbookDraft workbook =
        WorkbookDraft.ofXml(
                "<row><c><v>1</v></c></row><row><c s='1'><v>0.25</v></c><c t='s'><v>1</v></c></row>")
            .withFormat("20")
            .withStrings("<si><t>first</t></si><si><t>second</t></si>")
            .replacing(content, branches(choice("new", content) + fallback(content)));

    assertThat(workbook.lines()).containsExactly("1", "06:00:00,second");
  }

  @ParameterizedTest
  @CsvSource({"std, std, 1", "new, std, 2", "std new, unknown, 3"})
  void theFirstBranchThatRequiresNothingUnknownCounts(String first, String second, String read)
      throws IOException, InputException {
    String cell = branches(choice(first, cell(1)) + choice(second, cell(2)) + fallback(cell(3)));

    assertThat(WorkbookDraft.of(cell + "," + cell).lines()).containsExactly(read + "," + read);
  }

  @Test
  void extensionElementsAndAttributesAreNotMistakenForStandardOnes()
      throws IOException, InputException {
    String row =
        "<row"
            + PREFIXES
            + "><new:c>"
            + cell(1)
            + "</new:c><c new:t='e'><v>2</v><new:f/></c></row>";

    assertThat(WorkbookDraft.ofXml(row).rows().get(0).kinds()).containsExactly(CellKind.NUMBER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"new:group", "new:*"})
  void anExtensionElementMayAskForItsContentToBeRead(String names)
      throws IOException, InputException {
    String row = "<row%s mc:ProcessContent='%s'><new:group>%s</new:group>%s</row>";

    assertThat(WorkbookDraft.ofXml(row.formatted(PREFIXES, names, cell(1), cell(2))).lines())
        .containsExactly("1,2");
  }

  private static String branches(String branches) {
    return "<mc:AlternateContent" + PREFIXES + ">" + branches + "</mc:AlternateContent>";
  }

  private static String choice(String requires, String content) {
    return "<mc:Choice Requires='" + requires + "'>" + content + "</mc:Choice>";
  }

  private static String fallback(String content) {
    return "<mc:Fallback>" + content + "</mc:Fallback>";
  }

  private static String cell(int number) {
    return "<c><v>" + number + "</v></c>";
  }
}
