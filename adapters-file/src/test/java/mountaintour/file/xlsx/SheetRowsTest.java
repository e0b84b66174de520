package mountaintour.file.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetRowsTest {
  @ParameterizedTest
  @ValueSource(strings = {"h:mm;;", "[h]:mm;;\"-\"??", "0000;;"})
  void aZeroThatIsNotShownIsAnEmptyCell(String format) throws IOException, InputException {
    WorkbookDraft workbook = WorkbookDraft.ofNumbers("a,0@1,b").withFormat(format);

    assertThat(workbook.lines()).containsExactly("a,,b");
    assertOneNote(workbook, false, "zeros");
  }

  @Test
  void aSheetMayHideAllZerosButAPlainOneBesideTimesStays() throws IOException, InputException {
    WorkbookDraft workbook =
        WorkbookDraft.ofNumbers("0@1,0.25@1,0@0 / 0@0,605@0")
            .withFormat("20")
            .replacing(
                "<sheetData>", "<sheetViews><sheetView showZeros='0'/></sheetViews><sheetData>");

    assertThat(workbook.lines()).containsExactly(",06:00:00,0", ",605");
  }

  @Test
  void wordsStandForAZeroTimeButNotForAPlainZero() throws IOException, InputException {
    WorkbookDraft workbook =
        WorkbookDraft.ofNumbers("0@1,0@2,0@3").withFormat("h:mm;;\"pass\"", "0;;\"off\"", "h:mm");

    assertThat(workbook.lines()).containsExactly("pass,0,00:00:00");
  }

  @ParameterizedTest
  @CsvSource({"hidden='true', 6:00, true", "ht='0', 0600, true", "hidden='1', Draft, false"})
  void aHiddenRowIsReadWithAWarningIfItMayBeATour(String hiding, String cell, boolean warns)
      throws IOException, InputException {
    WorkbookDraft workbook =
        WorkbookDraft.of("a\n" + cell + "\n,")
            .replacing("r=\"2\"", "r='2' " + hiding)
            .replacing("r=\"3\"", "r='3' hidden='1'");

    assertThat(workbook.lines()).contains(cell);
    assertOneNote(workbook, warns, ": row 2");
  }

  @Test
  void onlyTimesInAHiddenColumnGetAWarning() throws IOException, InputException {
    WorkbookDraft workbook =
        WorkbookDraft.of("6:00,a,b,7:00\n6:00,a,6:30,7:00")
            .replacing("<sheetData>", "<cols><col min='2' max='3' hidden='1'/></cols><sheetData>");

    assertOneNote(workbook, true, ": row 2.");
  }

  @ParameterizedTest
  @CsvSource({"Tue, false", "bring a coat, true"})
  void aRowThatSharesItsTimesGetsAWarningUnlessItHasItsOwnDays(String own, boolean warns)
      throws IOException, InputException {
    assertOneNote(WorkbookDraft.of("6:00,Mon\n," + own).merging("A1:A2"), warns, ": row 2");
  }

  private static void assertOneNote(WorkbookDraft workbook, boolean warns, String words)
      throws IOException, InputException {
    assertThat(workbook.notes()).map(Note::isWarning).containsExactly(warns);
    assertThat(workbook.notes().get(0).message()).contains(words);
  }
}
