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
import org.junit.jupiter.params.provider.ValueSource;

class SheetSelectorTest {
  private static final String OUT = "from,to,dep,arr\nA,B,6:00,7:00";
  private static final String BACK = "Origin,Destination,Start time,End time\nB,A,8:00,9:00";

  @ParameterizedTest
  @ValueSource(strings = {BACK, "B,A\n8:00,9:00\n10:00,11:00"})
  void anotherSheetWithATimetableGetsAWarning(String second) throws IOException {
    assertThat(run(OUT, "Back", second).notes())
        .singleElement()
        .asString()
        .startsWith("f: warning: read only sheet 'Times', but there is also a timetable in 'Back'");
  }

  @Test
  void aSheetWithoutATimetableGetsNoWarning() throws IOException {
    assertThat(run(OUT, "Fares", "from,to,price\nA,B,1250").notes())
        .singleElement()
        .asString()
        .startsWith("f: note: ");
  }

  @Test
  void sheetsOfDifferentDatesAreNotOneDay() throws IOException {
    String header = "from,to,dep,arr,date\n";

    assertThat(
            run(
                    header + "A,B,6:00,7:00,2031-03-03",
                    "Back",
                    header + "B,A,6:00,7:00,2031-03-04",
                    "Times",
                    "Back")
                .problems())
        .singleElement()
        .asString()
        .contains("several dates, 2031-03-03 to 2031-03-04");
  }

  @Test
  void namedSheetsAreOneTimetable() throws IOException {
    assertThat(run(OUT, "Back", BACK, "times", "Back", "Times")).isEqualTo(Run.solvedAs("9 h\n"));
  }

  @Test
  void aDailySheetRunsOnEachDayOfAWeeklyOneAndAnErrorNamesItsSheet() throws IOException {
    assertThat(
            run(
                    OUT,
                    "Back",
                    "from,to,dep,arr,days\nB,A,8:00,9:00,daily\nC,A,8:00,9:00,Mon",
                    "Times",
                    "Back")
                .problems())
        .satisfiesExactly(
            problem -> assertThat(problem).startsWith("f: no route: "),
            problem ->
                assertThat(problem)
                    .startsWith("f:2: sheet 'Times': 'A' has 8 arrivals but 7 departures"),
            problem -> assertThat(problem).startsWith("f:3: sheet 'Back': 'C'"));
  }

  @Test
  void aSheetThatIsNamedAfterDaysIsNotSilentlyReadAsDaily() throws IOException {
    assertThat(run(OUT, "Sundays", BACK, "Times", "Sundays").notes())
        .singleElement()
        .asString()
        .startsWith("f: warning: sheet 'Sundays': the sheet's name mentions days");
  }

  @Test
  void adviceIsTriedOnASheetToo() throws IOException {
    assertThat(
            run("from,to,dep,arr\nA,A,<c><v>0.3</v></c>,<c><v>6.05</v></c>", "Fares", "none")
                .problems())
        .singleElement()
        .asString()
        .contains("add --columns times=h.mm;");
  }

  @Test
  void aSheetWhoseToursAreAllBadIsSkippedIfAnotherHasGoodOnes() throws IOException {
    String header = "trip,stop,time,days\n";
    byte[] workbook =
        WorkbookDraft.of(header + "1,A,8:00,Mon\n1,B,9:00,Mon\n1,A,10:00,Mon")
            .withSheet("Back", WorkbookDraft.of(header + "2,A,8:00,Blursday\n2,B,9:00,Blursday"))
            .bytes();
    Selection selection =
        Selection.builder()
            .sheets(List.of("Times", "Back"))
            .layout("calls")
            .skipBadRows(true)
            .build();

    Run run =
        Run.of(
            workbook, SolveOptions.DEFAULT.withRead(ReadOptions.DEFAULT.withSelection(selection)));

    assertThat(run.output()).isEqualTo("10 h\n");
    assertThat(run.notes()).anyMatch(note -> note.contains("warning: sheet 'Back'"));
  }

  private static Run run(String first, String name, String second, String... chosen)
      throws IOException {
    byte[] workbook = WorkbookDraft.of(first).withSheet(name, WorkbookDraft.of(second)).bytes();
    Selection selection = Selection.builder().sheets(List.of(chosen)).build();
    return Run.of(
        workbook, SolveOptions.DEFAULT.withRead(ReadOptions.DEFAULT.withSelection(selection)));
  }
}
