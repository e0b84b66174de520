package mountaintour.file.table.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import mountaintour.application.Selection;
import mountaintour.file.table.value.ParsedTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TourDatesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a later day over 12 puts the day first   | dep;date~8:00;2/3/2031~8:00;13/3/2031 | 2031-03-02
          a later day over 12 puts the month first | dep;date~8:00;2/3/2031~8:00;2/13/2031 | 2031-02-03
          full stops put the day first             | dep;date~8:00;2.3.2031~8:00;4.3.2031  | 2031-03-02
          a date before the time                   | dep~2031-03-02 8:00                   | 2031-03-02
          a date in three columns                  | dep;year;month;day~8:00;2031;3;2      | 2031-03-02
          """)
  void theWholeColumnTellsWhatTheFirstRowsDateIs(String feature, String table, LocalDate date)
      throws Exception {
    assertThat(SampleTable.tours(table, Selection.builder()).dates().departure(0))
        .as(feature)
        .isEqualTo(date);
  }

  @Test
  void anAmbiguousDateOrderIsRefusedUntilTheUserGivesIt() throws Exception {
    String table = "dep;date~8:00;2/3/2031~8:00;4/3/2031";
    LocalDate february = LocalDate.of(2031, 2, 3);

    assertThatThrownBy(SampleTable.tours(table, Selection.builder())::dates)
        .hasMessageContaining("2031-03-02 or 2031-02-03");
    assertThat(
            SampleTable.tours(table, Selection.builder().column("date-order", "mdy"))
                .dates()
                .departure(0))
        .isEqualTo(february);
    assertThat(SampleTable.tours(table, Selection.builder().date(february)).dates().departure(0))
        .isEqualTo(february);
  }

  @Test
  void aPlaceholderDateBeforeATimeIsIgnored() throws Exception {
    assertThat(SampleTable.tours("dep~1900-01-01 8:00", Selection.builder()).dates().arePresent())
        .isFalse();
  }

  @Test
  void datesThatAreLeftOutStillSayHowLongATourTakes() throws Exception {
    TourDates dates =
        SampleTable.tours("dep~2031-03-02 8:00", Selection.builder().column("date", "none"))
            .dates();

    assertThat(dates.arePresent()).isFalse();
    assertThat(dates.daysBetween(0, ParsedTime.parse("2031-03-04 9:00"))).hasValue(2);
  }

  @Test
  void anArrivalsDateNeedsTheDepartures() throws Exception {
    TourDates dates = SampleTable.tours("dep~8:00", Selection.builder()).dates();

    assertThatThrownBy(() -> dates.daysBetween(0, ParsedTime.parse("2031-03-04 9:00")))
        .hasMessageContaining("the departure has none");
  }
}
