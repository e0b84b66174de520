package mountaintour.file.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import mountaintour.application.InputException;
import mountaintour.file.Run;
import mountaintour.file.rows.CellKind;
import org.junit.jupiter.api.Test;

class MergedCellsTest {
  private static final String WEEK =
      """
      day, from, to, departure, arrival
      Mon, A,    B,  6:00,      7:00
         , B,    A,  8:00,      9:00
      Tue, A,    B,  6:00,      7:00
         , B,    A,  8:00,      9:00
      """;

  @Test
  void aMergedWeekdayHoldsForAllItsRows() throws IOException {
    assertThat(WorkbookDraft.of(WEEK).merging("A4:A5", "A2:A3").solved())
        .isEqualTo(Run.solvedAs("1 d 9 h\n"));
  }

  @Test
  void rangesAreFoundInUtf16Too() throws IOException, InputException {
    assertThat(WorkbookDraft.of(WEEK).merging("A2:A3").in(StandardCharsets.UTF_16).lines())
        .contains("Mon,B,A,8:00,9:00");
  }

  @Test
  void aValueHoldsAcrossColumnsAndKeepsItsKind() throws IOException, InputException {
    WorkbookDraft workbook =
        WorkbookDraft.of(
                """
            at,   Mon, Tue, Wed
            6:00, x,      ,
            7:00, <c t='e'><v>#REF!</v></c>
            8:00
            """)
            .merging("B2:D2", "B3:C4");

    assertThat(workbook.lines())
        .containsExactly("at,Mon,Tue,Wed", "6:00,x,x,x", "7:00,#REF!,#REF!", "8:00,#REF!,#REF!");
    assertThat(workbook.rows().get(3).kind(2)).isEqualTo(CellKind.ERROR);
  }

  @Test
  void valuesThatAMergedRangeCoversAreNotRead() throws IOException, InputException {
    assertThat(
            WorkbookDraft.of("Mon,6:00\nSun,7:00\n,8:00\nSun,9:00")
                .merging("A1:A2", "A3:A4")
                .lines())
        .containsExactly("Mon,6:00", "Mon,7:00", ",8:00", ",9:00");
  }

  @Test
  void aTitleOrARemarkStaysOneCell() throws IOException, InputException {
    WorkbookDraft workbook =
        WorkbookDraft.of("From the pier\n\nfrom,to,at\nNo boats in ice")
            .merging("A1:XFD2", "A4:C4");

    assertThat(workbook.lines())
        .containsExactly("From the pier", "", "from,to,at", "No boats in ice");
  }

  @Test
  void aTourThatIsTwoRowsHighIsOneTour() throws IOException {
    WorkbookDraft workbook =
        WorkbookDraft.of("from,to,departure,arrival\nA,A,6:00,7:00\n,,,")
            .merging("A2:A3", "B2:B3", "C2:C3", "D2:D3");

    assertThat(workbook.solved()).isEqualTo(Run.solvedAs("7 h\n"));
  }

  @Test
  void aColumnThatIsTwoWideIsOneColumn() throws IOException, InputException {
    assertThat(WorkbookDraft.of("A,6:00,,8:00\nB,7:00,,9:00").merging("B1:C1", "B2:C2").lines())
        .containsExactly("A,6:00,,8:00", "B,7:00,,9:00");
  }

  @Test
  void aRowWithoutATimeOfItsOwnGetsANote() throws IOException {
    Run run =
        WorkbookDraft.of("from,to,departure,arrival,day\nA,A,6:00,7:00,Mon\n,,,,Tue")
            .merging("A2:A3", "B2:B3", "C2:C3", "D2:D3")
            .solved();

    assertThat(run.output()).isEqualTo("1 d 7 h\n");
    assertThat(run.notes()).singleElement().asString().contains("times are all merged", "row 3");
  }

  @Test
  void rangesOfOneCellOrThatOverlapDoNoHarm() throws IOException, InputException {
    assertThat(
            WorkbookDraft.of("a,b,6:00\n,,7:00")
                .merging("C1", "$A$1:$A$2", "A1:A2", "B1:B2")
                .lines())
        .containsExactly("a,b,6:00", "a,b,7:00");
  }
}
