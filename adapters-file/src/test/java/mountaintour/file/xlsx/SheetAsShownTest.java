package mountaintour.file.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests sheets whose formats add or hide something, and the choice of their rows. */
class SheetAsShownTest {
  private static final String HEADER = "from,to,dep,arr,boat\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      h:mm" PM"           | 0.25 | 06:00:00 PM
      h:mm"p"             | 0.25 | 06:00:00 PM
      h:mm\\ \\P\\M       | 0.75 | 18:00:00
      h:mm" a.m."         | 0    | 12:00:00 AM
      h:mm+1              | 0.25 | 06:00:00 +1
      [>=1]h:mm"(+1)";h:mm | 1.25 | 06:00:00 +1
      [>=1]h:mm"(+1)";h:mm | 0.25 | 06:00:00
      0" pm"              | 6    | 6 PM
      0"p"                | 6    | 6
      h:mm" approx"       | 0.25 | 06:00:00
      """)
  void fixedTextThatChangesATimeIsReadAsShown(String format, String number, String text)
      throws Exception {
    assertThat(WorkbookDraft.ofNumbers(number + "@1").withFormat(format).lines())
        .containsExactly(text);
  }

  @Test
  void fixedTextIsAlsoAddedToATimeStoredAsText() throws Exception {
    WorkbookDraft sheet = WorkbookDraft.of("<c s='1' t='inlineStr'><is><t>6:00</t></is></c>");

    assertThat(sheet.withFormat("@\" PM\"").lines()).containsExactly("6:00 PM");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.00"})
  void aColumnWithoutWidthIsHidden(String width) throws Exception {
    String columns = "<cols><col min='3' max='3' width='" + width + "'/></cols><sheetData>";
    WorkbookDraft sheet =
        WorkbookDraft.of(HEADER + "A,A,6:00,7:00").replacing("<sheetData>", columns);

    assertThat(sheet.notes()).singleElement().asString().contains("hidden columns");
  }

  @Test
  void aHiddenRowThatWhereLeavesOutGetsNoWarning() throws Exception {
    WorkbookDraft sheet =
        WorkbookDraft.of(HEADER + "A,A,6:00,7:00,Gull\nA,A,6:00,9:00,Tern")
            .replacing("<row r=\"3\"", "<row r=\"3\" hidden='1'");

    assertThat(run(sheet, Selection.builder().where("boat", "Gull")).notes())
        .containsExactly("f: note: sheet 'Times': 1 row left out by --where");
  }

  @Test
  void whereNeedsAMatchInOnlyOneOfTheSheets() throws Exception {
    WorkbookDraft book =
        WorkbookDraft.of(HEADER + "A,A,6:00,7:00,Gull")
            .withSheet("More", WorkbookDraft.of(HEADER + "A,A,6:00,9:00,Tern"));

    assertThat(run(book, bothSheets().where("boat", "Tern")).output()).isEqualTo("9 h\n");
  }

  @Test
  void whereRefusesAFormulaWithoutAValue() throws Exception {
    WorkbookDraft sheet =
        WorkbookDraft.of(HEADER + "A,A,6:00,7:00,Gull\nA,A,6:00,9:00,<c><f>E2</f></c>");

    assertThat(run(sheet, Selection.builder().where("boat", "Gull")).problems())
        .singleElement()
        .asString()
        .contains("cell E3 has a formula");
  }

  @Test
  void anErrorAboutOffsetsNamesTheSheetOfEachRow() throws Exception {
    WorkbookDraft book =
        WorkbookDraft.of(HEADER + "A,A,6:00,7:00")
            .withSheet("More", WorkbookDraft.of(HEADER + "A,A,6:00Z,9:00Z"));

    assertThat(run(book, bothSheets()).problems())
        .containsExactly(
            "f:2: sheet 'Times': this row has no offsets from UTC, but line 2 of sheet 'More' has");
  }

  private static Selection.Builder bothSheets() {
    return Selection.builder().sheets(List.of("Times", "More"));
  }

  private static Run run(WorkbookDraft book, Selection.Builder selection) throws IOException {
    return Run.of(
        book.bytes(),
        SolveOptions.DEFAULT.withRead(ReadOptions.DEFAULT.withSelection(selection.build())));
  }
}
