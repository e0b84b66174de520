package mountaintour.file.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.ShiftOptions;
import mountaintour.application.SolveOptions;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedTransfersTest {
  private static final ReadOptions FERRIES =
      ReadOptions.DEFAULT.withSelection(
          Selection.builder().date(LocalDate.of(2031, 3, 4)).route("F1").build());
  private static final ReadOptions WEEK =
      ReadOptions.DEFAULT.withSelection(Selection.builder().week(LocalDate.of(2031, 3, 6)).build());

  private static Feeds withTransfer(String row) {
    return new Feeds().with("transfers.txt", "from_trip_id,to_trip_id,transfer_type", row);
  }

  private static Feeds withOtherTrips(String transfer) {
    return withTransfer(transfer)
        .with(
            "calendar.txt",
            "SAT,0,0,0,0,0,1,0,20310301,20310331",
            "FRI,0,0,0,0,1,0,0,20310301,20310331")
        .trip("B", "WK", "bus", "I 9:00", "I 9:30")
        .trip("F", "SAT", "saturday", "I 9:00", "I 9:30")
        .trip("F", "FRI", "friday", "I 9:00", "I 9:30");
  }

  @Test
  void aFileOfTransfersWithoutAReadableHeaderGetsAWarning() throws Exception {
    Feeds feed =
        new Feeds().with("transfers.txt", "from_trip_id;to_trip_id;transfer_type", "out;back;4");

    assertThat(feed.fleet().notes())
        .anyMatch(note -> note.contains("warning: transfers.txt: the header has no transfer_type"));
  }

  @Test
  void theTypeOfALinkMayBeWrittenWithAFraction() throws Exception {
    assertThat(withTransfer("out,back,5.0").read(FERRIES).timetable().linkedTo(0)).hasValue(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "out,bakc,4|not in trips.txt",
        "here,there,4|not in trips.txt",
        "out,bus,4|outside --route",
        "bus,back,5|outside --route",
        "out,saturday,4|share no date",
        "out,back,four|not a whole number"
      })
  void aLinkThatIsNotUsedGetsAWarningWithTheReason(String row, String reason) throws Exception {
    assertThat(withOtherTrips(row).read(FERRIES).warnings())
        .singleElement()
        .asString()
        .contains("line=2", "transfers.txt", reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"out,friday,4", "bus,nowhere,4", "saturday,nowhere,4", "out,bus,"})
  void aRowThatConcernsOnlyOtherDatesOrRoutesGetsNoWarning(String row) throws Exception {
    assertThat(withOtherTrips(row).read(FERRIES).warnings()).isEmpty();
  }

  @Test
  void aLinkToATripThatIsLeftOutGetsAWarning() {
    assertThat(withTransfer("out,bare,4").with("trips.txt", "F,WK,bare").fleet().notes())
        .anyMatch(note -> note.contains("is not used, because one trip is left out"));
  }

  @Test
  void aLinkWithinAServiceDayHoldsAfterAnyWaitInAWeek() throws Exception {
    Case week =
        withTransfer("dawn,owl,5")
            .trip("B", "WK", "dawn", "X 0:10", "X 0:30")
            .trip("B", "WK", "owl", "X 25:00", "X 25:30")
            .read(WEEK);

    // The ferries are tours 0 to 9. Monday's owl is nearer to Tuesday's dawn, but is not its own.
    assertThat(IntStream.range(10, 15).map(tour -> week.timetable().linkedTo(tour).orElse(-1)))
        .containsExactly(15, 16, 17, 18, 19);
    assertThat(week.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "out,,1|1 trip|1 vehicle",
        ",back,1|1 trip|1 vehicle",
        "out,back,1.0|2 trips|2 vehicles"
      })
  void tripsThatATimedTransferNamesAreNotShifted(String row, String trips, String fleet) {
    Question question =
        Question.FLEET.toBuilder()
            .transfer(Duration.ofMinutes(61))
            .shift(ShiftOptions.upTo(Duration.ofMinutes(1)))
            .build();

    Run run = Run.of(withTransfer(row).zip(), SolveOptions.DEFAULT.withQuestion(question));

    assertThat(run.output()).startsWith(fleet);
    assertThat(run.notes())
        .contains("f: note: kept the times of " + trips + " that a timed transfer names");
    assertThat(withTransfer(row).fleet().notes()).noneMatch(note -> note.contains("timed"));
  }
}
