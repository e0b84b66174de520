package mountaintour.file.table.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.stream.IntStream;
import mountaintour.application.Selection;
import org.junit.jupiter.api.Test;

class OperatingDaysTest {
  private static final LocalDate TUESDAY = LocalDate.of(2031, 3, 4);
  private static final String DATED = "dep;date~8:00;2031-03-04~8:00;2031-03-10~8:00;2031-03-11";

  @Test
  void aTableWithoutDaysRepeatsDaily() throws Exception {
    assertThat(runs("dep~8:00", Selection.builder())).isEqualTo("daily [[MONDAY]]");
  }

  @Test
  void daysMakeATableWeekly() throws Exception {
    assertThat(runs("dep;days~8:00;Sat Sun", Selection.builder()))
        .isEqualTo("weekly [[SATURDAY, SUNDAY]]");
  }

  @Test
  void aLooseHeadingThatAlwaysSaysDailyChangesNothing() throws Exception {
    assertThat(runs("dep;frequency~8:00;daily", Selection.builder())).isEqualTo("daily [[MONDAY]]");
  }

  @Test
  void aDateTakesTheRowsOfItsWeekday() throws Exception {
    assertThat(runs("dep;days~8:00;Mon-Fri~8:00;Sat", Selection.builder().date(TUESDAY)))
        .isEqualTo("daily [[MONDAY], []]");
  }

  @Test
  void aWeekTakesSevenDates() throws Exception {
    assertThat(runs(DATED, Selection.builder().week(TUESDAY)))
        .isEqualTo("weekly [[TUESDAY], [MONDAY], []]");
  }

  @Test
  void severalDatesNeedAChoice() {
    assertThatThrownBy(() -> runs(DATED, Selection.builder()))
        .hasMessageContaining("2031-03-04 to 2031-03-11. Take one day with --date");
  }

  @Test
  void listsOfDaysBesideSeveralDatesAreRefused() {
    assertThatThrownBy(
            () ->
                runs(
                    "dep;date;days~8:00;2031-03-04;Mon-Fri~8:00;2031-03-05;Sat",
                    Selection.builder()))
        .hasMessageContaining("both days and dates");
  }

  @Test
  void aDateForATableWithoutAnyGetsANote() throws Exception {
    assertThat(
            SampleTable.tours("dep~8:00", Selection.builder().date(TUESDAY)).operatingDays().note())
        .get()
        .asString()
        .contains("no dates");
  }

  private static String runs(String table, Selection.Builder selection) throws Exception {
    SampleTable sample = SampleTable.tours(table, selection);
    OperatingDays operatingDays = sample.operatingDays();
    return (operatingDays.isWeekly() ? "weekly " : "daily ")
        + IntStream.range(0, sample.rows.size()).mapToObj(operatingDays::daysOf).toList();
  }
}
