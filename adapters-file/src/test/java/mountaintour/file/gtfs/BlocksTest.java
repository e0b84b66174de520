package mountaintour.file.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlocksTest {
  private static final String LINKS = "from_trip_id,to_trip_id,transfer_type";
  private static final Question SLOW_TURNS =
      Question.builder().transfer(Duration.ofHours(2)).build();

  /** The ferry's two trips have no ids yet. */
  private static Feeds withColumn() {
    return new Feeds().replacing("trips.txt", "service_id,trip_id", "service_id,trip_id,block_id");
  }

  /** A bus that runs all week, and one that fills its gap on weekdays. */
  private static Feeds withWeekdayGap(String gapEndsAt) {
    return new Feeds()
        .with("calendar.txt", "ALL,1,1,1,1,1,1,1,20310301,20310331")
        .trip("B", "ALL", "first", "I 8:00", "X 9:00")
        .trip("B", "WK", "gap", "X 9:00", gapEndsAt + " 10:00")
        .trip("B", "ALL", "last", gapEndsAt + " 10:00", "I 11:00");
  }

  @Test
  void tripsThatOneVehicleTakesShareAnId() throws Exception {
    CopiedFeed copy = CopiedFeed.of(new Feeds(), Question.FLEET);

    assertThat(copy.blockOf("out")).isEqualTo(copy.blockOf("back")).isEqualTo("1");
    assertThat(copy.notes()).isEmpty();
  }

  @Test
  void aBlockIsCutOnlyIfItCannotBeRunWithoutATripOfOtherDays() throws Exception {
    CopiedFeed roundTrip = CopiedFeed.of(withWeekdayGap("X"), Question.FLEET);
    CopiedFeed oneWay = CopiedFeed.of(withWeekdayGap("P1"), Question.FLEET);

    assertThat(roundTrip.blockOf("first")).isEqualTo(roundTrip.blockOf("last"));
    assertThat(oneWay.blockOf("first"))
        .isEqualTo(oneWay.blockOf("gap"))
        .isNotEqualTo(oneWay.blockOf("last"));
    assertThat(oneWay.figures().get(0))
        .returns(3L, AssignBlocksUseCase.DayFigures::blocks)
        .returns(2L, AssignBlocksUseCase.DayFigures::vehicles);
  }

  @Test
  void aTripOfFewerDaysJoinsABlockThatIsThere() throws Exception {
    Feeds feed =
        new Feeds()
            .with("calendar.txt", "FRI,0,0,0,0,1,0,0,20310301,20310331")
            .trip("F", "FRI", "late", "P1 23:00", "I 24:30");
    CopiedFeed copy = CopiedFeed.of(feed, Question.FLEET);

    assertThat(copy.blockOf("late")).isEqualTo(copy.blockOf("out"));
  }

  @Test
  void aTurnRuleSeparatesTripsUnlessTheFeedLinksThem() throws Exception {
    assertThat(CopiedFeed.of(new Feeds(), SLOW_TURNS).blockOf("back")).isEqualTo("2");
    assertThat(
            CopiedFeed.of(new Feeds().with("transfers.txt", LINKS, "out,back,4"), SLOW_TURNS)
                .blockOf("back"))
        .isEqualTo("1");
  }

  @Test
  void aCutForAnotherDayKeepsLinkedTripsTogether() throws Exception {
    Feeds feed =
        new Feeds()
            .with(
                "calendar.txt",
                "NOT_FRI,1,1,1,1,0,0,1,20310301,20310331",
                "NOT_SUN,1,1,1,1,1,1,0,20310301,20310331",
                "EARLY,1,1,1,1,0,0,0,20310301,20310331",
                "LATE,0,0,0,0,1,1,1,20310301,20310331")
            .trip("B", "NOT_FRI", "first", "X 5:00", "I 5:30")
            .trip("B", "NOT_SUN", "second", "I 6:00", "P1 6:30")
            .trip("B", "EARLY", "linked", "P1 7:00", "I 7:30")
            .trip("B", "EARLY", "onward", "I 8:00", "X 8:30")
            .trip("B", "LATE", "between", "P1 7:15", "X 7:45")
            .with("transfers.txt", LINKS, "linked,onward,4");

    CopiedFeed copy = CopiedFeed.of(feed, Question.FLEET);

    assertThat(copy.blockOf("linked")).isEqualTo(copy.blockOf("onward"));
    assertThat(copy.blockOf("first")).isNotEqualTo(copy.blockOf("between"));
  }

  @Test
  void aLinkThatCannotBeRunLeavesItsTripsFreeForOthers() throws Exception {
    CopiedFeed copy =
        CopiedFeed.of(
            new Feeds()
                .trip("F", "WK", "far", "X 12:00", "X 13:00")
                .with("transfers.txt", LINKS, "out,far,4"),
            Question.FLEET);

    assertThat(copy.blockOf("out"))
        .isEqualTo(copy.blockOf("back"))
        .isNotEqualTo(copy.blockOf("far"));
    assertThat(copy.notes()).singleElement().asString().contains("cannot be run");
  }

  @Test
  void linkedTripsThatOverlapGetTwoIdsAndAWarning() throws Exception {
    CopiedFeed copy =
        CopiedFeed.of(
            new Feeds()
                .replacing("stop_times.txt", "09:00:00,09:00:00", "09:00:00,10:01:00")
                .with("transfers.txt", LINKS, "out,back,4"),
            Question.FLEET);

    assertThat(copy.blockOf("out")).isNotEqualTo(copy.blockOf("back"));
    assertThat(copy.notes()).singleElement().asString().contains("'out' and 'back'");
  }

  @ParameterizedTest
  @CsvSource({
    "10:00:00,10:00:00,1",
    "10:00:01,10:00:00,2",
    "09:00:00,08:59:59,2",
    "09:30:00,09:29:00,2",
    "10:00:00,09:00:00,1"
  })
  void theLastDepartureMustPrecedeTheNextArrivalUnlessBothStopTimesAreTheSame(
      String lastDeparture, String firstArrival, String id) throws Exception {
    Feeds feed =
        new Feeds()
            .replacing("stop_times.txt", "out,09:00:00,09:00:00", "out,09:00:00," + lastDeparture)
            .replacing("stop_times.txt", "back,10:00:00", "back," + firstArrival);
    String csv =
        Run.of(feed.zip(), SolveOptions.DEFAULT.withFormat("csv").withQuestion(Question.FLEET))
            .output();

    assertThat(CopiedFeed.of(feed, Question.FLEET).blockOf("back")).isEqualTo(id);
    assertThat(csv.lines().filter(row -> row.contains(",back,")))
        .singleElement()
        .asString()
        .endsWith("," + id);
  }

  @Test
  void theIdsOfAFleetThatRunsOnceAreItsBlocksAlsoPastMidnight() {
    Feeds feed =
        new Feeds()
            .trip("F", "WK", "night", "P1 25:10", "I 26:00")
            .trip("F", "WK", "other", "X 1:10", "X 2:00");
    String csv =
        Run.of(
                feed.zip(),
                SolveOptions.DEFAULT
                    .withFormat("csv")
                    .withQuestion(Question.FLEET.toBuilder().once(true).build()))
            .output();

    assertThat(
            csv.lines()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(cells -> cells[4] + " " + cells[cells.length - 1]))
        .containsExactly("other 1", "out 2", "back 2", "night 2");
  }

  @Test
  void aFeedThatOverlapsAtEveryTurnStillGetsFewIds() throws Exception {
    Feeds feed = new Feeds();
    for (int hour = 10; hour < 20; hour++) {
      feed.with("trips.txt", "B,WK,t" + hour)
          .with(
              "stop_times.txt",
              "t%d,%1$d:00:00,%1$d:00:00,X,1".formatted(hour),
              "t%1$d,%1$d:50:00,%2$d:10:00,X,2".formatted(hour, hour + 1));
    }

    assertThat(CopiedFeed.of(feed, Question.FLEET).figures().get(0).blocks()).isEqualTo(3);
  }

  @Test
  void idsAreKeptAndNotGivenAgainUnlessTheyAreReplaced() throws Exception {
    Feeds feed = withColumn().replacing("trips.txt", "WK,back", "WK,back,1");
    CopiedFeed kept = CopiedFeed.of(feed, Question.FLEET);
    CopiedFeed replaced =
        CopiedFeed.of(feed.zip(), ReadOptions.DEFAULT, Question.FLEET, /* replace= */ true);

    assertThat(List.of(kept.blockOf("out"), kept.blockOf("back"))).containsExactly("2", "1");
    assertThat(kept.notes()).singleElement().asString().contains("1 trip. Use --replace");
    assertThat(replaced.blockOf("out")).isEqualTo(replaced.blockOf("back"));
  }

  @Test
  void aKeptBlockThatCannotBeRunGetsAWarning() throws Exception {
    Feeds feed =
        withColumn()
            .replacing("trips.txt", "WK,out", "WK,out,own")
            .replacing("trips.txt", "WK,back", "WK,back,own");

    assertThat(CopiedFeed.of(feed, Question.FLEET).notes()).noneMatch(Note::isWarning);
    assertThat(CopiedFeed.of(feed, SLOW_TURNS).notes())
        .filteredOn(Note::isWarning)
        .singleElement()
        .asString()
        .contains("'own'");
  }

  @Test
  void tripsOfOtherModesStayAsTheyAre() throws Exception {
    Feeds feed =
        withColumn()
            .trip("B", "WK", "bus", "X 8:00", "X 9:00")
            .replacing("trips.txt", "WK,bus", "WK,bus,1");
    CopiedFeed copy =
        CopiedFeed.of(
            feed.zip(),
            ReadOptions.DEFAULT.withSelection(Selection.builder().mode("ferry").build()),
            Question.FLEET,
            /* replace= */ true);

    assertThat(List.of(copy.blockOf("bus"), copy.blockOf("out"))).containsExactly("1", "2");
  }

  @Test
  void aTripOnAFrequencyGetsNoIdButItsVehiclesCount() throws Exception {
    Feeds feed =
        new Feeds()
            .trip("B", "WK", "often", "X 8:00", "X 9:00")
            .with(
                "frequencies.txt",
                "trip_id,start_time,end_time,headway_secs",
                "often,8:00:00,12:00:00,1800");
    CopiedFeed copy = CopiedFeed.of(feed, Question.FLEET);

    assertThat(copy.blockOf("often")).isEmpty();
    assertThat(copy.notes()).singleElement().asString().contains("1 trip on a frequency");
    assertThat(copy.figures().get(0).vehicles()).isEqualTo(3);
  }

  /** The ferry's block has a trip of another route between its own two. */
  private static CopiedFeed copyFerriesOfMixedBlock(String start, String end) throws Exception {
    Feeds feed =
        withColumn()
            .with("routes.txt", "G,G1,Buoy ferry,4")
            .replacing("stop_times.txt", "10:00:00,I,1", "10:00:00," + end + ",1")
            .trip("G", "WK", "between", "I " + start, end + " 9:50")
            .replacing("trips.txt", "WK,out", "WK,out,own")
            .replacing("trips.txt", "WK,back", "WK,back,own")
            .replacing("trips.txt", "WK,between", "WK,between,own")
            .with("transfers.txt", LINKS, "between,back,4");
    ReadOptions route = ReadOptions.DEFAULT.withSelection(Selection.builder().route("F1").build());
    return CopiedFeed.of(feed.zip(), route, Question.FLEET, /* replace= */ false);
  }

  @Test
  void aKeptBlockIsJudgedWithItsTripsOfOtherRoutes() throws Exception {
    CopiedFeed bridged = copyFerriesOfMixedBlock("9:10", "X");

    assertThat(bridged.notes()).singleElement().asString().contains("block_id of 2 trips");
    assertThat(bridged.figures().get(0).vehicles()).isEqualTo(1);
    assertThat(copyFerriesOfMixedBlock("8:50", "I").notes())
        .anyMatch(note -> note.isWarning() && note.message().contains("'own'"));
  }

  @Test
  void aLinkToATripOnAFrequencyGetsAWarning() throws Exception {
    Feeds feed =
        new Feeds()
            .with(
                "frequencies.txt",
                "trip_id,start_time,end_time,headway_secs",
                "out,8:00:00,8:10:00,1800")
            .with("transfers.txt", LINKS, "out,back,4");

    assertThat(CopiedFeed.of(feed, Question.FLEET).notes())
        .filteredOn(Note::isWarning)
        .singleElement()
        .asString()
        .contains("'out' and 'back'", "frequency");
  }
}
