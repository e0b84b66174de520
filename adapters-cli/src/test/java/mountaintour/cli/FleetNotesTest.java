package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.file.MountainTour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Notes and warnings about a solved fleet, and about the files that its options name. */
class FleetNotesTest {
  private static final String TRAM = "0";
  private static final String BUS = "3";
  private static final String SPEED = "--empty-runs=30km/h";
  private static final String NO_TRACK = "there may be no track";
  private static final String OWN_BLOCKS = "own blocks need only 1 vehicle";
  private static final String DIFFERENT_SHIFTS = "different shifts on different days";
  // Each trip is: id, route, service, block, origin, departure, destination, arrival.
  private static final String RED = "r red all - Oak 6:00 Oak 6:30";
  private static final String BLUE = "b blue all - Pine 8:00 Pine 8:30";
  private static final String[] ONE_BLOCK = {
    "a red all K Oak 6:00 Pine 6:30", "b red all K Pine 6:30 Oak 7:00"
  };

  @TempDir private Path root;

  @Test
  void aTramThatRunsEmptyBetweenUnconnectedLinesGetsANote() throws IOException {
    Path feed = feed(TRAM, RED, BLUE);

    assertThat(messages(feed, SPEED))
        .contains("note: " + NO_TRACK, "'Oak' to 'Pine'", "--per route", "--empty-runs tours");
    assertThat(messages(feed, SPEED, "--per=none", "--once", "-f", "json")).contains(NO_TRACK);
    assertThat(messages(feed, SPEED, "--per=route")).doesNotContain(NO_TRACK);
  }

  @Test
  void blocksGetTheNoteAboutTrackToo() throws IOException {
    Path feed = feed(TRAM, RED, BLUE);

    Result mixed = Result.of("", "blocks", feed, SPEED, "-o", root.resolve("mixed.zip"));
    Result apart =
        Result.of("", "blocks", feed, SPEED, "--per=route", "-o", root.resolve("apart.zip"));

    assertThat(mixed.err()).containsOnlyOnce(NO_TRACK);
    assertThat(apart.exitCode()).isZero();
    assertThat(apart.err()).doesNotContain(NO_TRACK);
  }

  @Test
  void busesAndShortRunsNeedNoTrack() throws IOException {
    assertThat(messages(feed(BUS, RED, BLUE), SPEED)).doesNotContain(NO_TRACK);
    assertThat(messages(feed(TRAM, RED, "b blue all - Yew 8:00 Yew 8:30"), SPEED))
        .doesNotContain(NO_TRACK);
  }

  @Test
  void aTourOrAListedRunShowsThatThereIsTrack() throws IOException {
    Path runs = Files.writeString(root.resolve("runs.csv"), "from,to,duration\nOak,Pine,3m\n");

    assertThat(messages(feed(TRAM, RED, BLUE), SPEED, "--empty-runs", runs))
        .doesNotContain(NO_TRACK);
    assertThat(messages(feed(TRAM, RED, BLUE, "c red all - Pine 12:00 Oak 12:30"), SPEED))
        .doesNotContain(NO_TRACK);
  }

  @Test
  void ownBlocksGetANoteOnlyIfTheyRunEveryTripWithFewerVehicles() throws IOException {
    assertThat(messages(feed(BUS, ONE_BLOCK), "--transfer=4m")).contains(OWN_BLOCKS, "turn time");
    assertThat(messages(feed(BUS, ONE_BLOCK))).doesNotContain(OWN_BLOCKS);
    assertThat(messages(feed(BUS, ONE_BLOCK[0], ONE_BLOCK[1], RED))).doesNotContain(OWN_BLOCKS);
  }

  @Test
  void batchesAndTheLibraryGetTheNotesToo() throws IOException, InputException {
    Path feed = feed(BUS, ONE_BLOCK);
    Question question = Question.FLEET.toBuilder().transfer(Duration.ofMinutes(4)).build();
    List<Note> notes = new ArrayList<>();

    MountainTour.create().ask(feed, ReadOptions.DEFAULT, question, notes::add);
    Result batch =
        Result.of("", "batch", feed, "--fleet", "--transfer=4m", "-o", root.resolve("out"));

    assertThat(notes).anyMatch(note -> note.message().contains(OWN_BLOCKS));
    assertThat(batch.err()).contains(OWN_BLOCKS);
  }

  @Test
  void aTripWithDifferentShiftsOnDifferentDatesGetsAWarning() throws IOException {
    Path feed = feed(BUS, RED, "early red work - Oak 5:00 Oak 6:01");

    for (String dates : List.of("--all-dates", "--week=2031-03-03")) {
      Result result =
          fleet(feed, dates, "--shift=1m", "--fixed=early", "--fail-on-warning", "-f", "json");

      assertThat(result.exitCode()).isEqualTo(1);
      assertThat(result.err()).containsOnlyOnce("1 trip " + DIFFERENT_SHIFTS + ", such as 'r'");
      assertThat(result.out()).contains(DIFFERENT_SHIFTS);
      assertThat(messages(feed, dates, "--shift=1m", "--fixed=r")).doesNotContain("warning");
    }
  }

  @Test
  void anUnnamedRowOfAWeeklyTableGetsTheWarningButEqualRowsDoNot() {
    String header = "from,to,departure,arrival,days\n";
    String early = header + "Oak,Oak,5:00,6:01,Tue\nOak,Oak,6:00,7:00,Mon-Fri\n";
    String twins = header + "Oak,Oak,5:00,6:01,Mon\n" + "Oak,Oak,6:00,7:00,Mon\n".repeat(2);

    assertThat(Result.of(early, "fleet", "--shift=1m", "--fixed=1").err())
        .contains("1 trip " + DIFFERENT_SHIFTS);
    Result result = Result.of(twins, "fleet", "--shift=1m", "--fixed=1");
    assertThat(result.out()).startsWith("2 vehicles");
    assertThat(result.err()).doesNotContain(DIFFERENT_SHIFTS);
  }

  @Test
  void unreadColumnsOfTurnsAndRunsGetANoteWithTheirOwnFile() throws IOException {
    Path turns = Files.writeString(root.resolve("turns.csv"), "camp,line,transfer\nOak,4,3m\n");
    Path runs = Files.writeString(root.resolve("runs.csv"), "from,to,duration,km\nOak,Pine,3m,2\n");

    assertThat(messages(feed(BUS, RED, BLUE), "--transfer", turns, "--empty-runs", runs))
        .contains(
            turns + ":1: note: columns not read: 'line'",
            runs + ":1: note: columns not read: 'km'");
  }

  private static String messages(Path feed, Object... options) {
    Result result = fleet(feed, options);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return result.err();
  }

  private static Result fleet(Path feed, Object... options) {
    return Result.of("", Stream.concat(Stream.of("fleet", feed), Stream.of(options)).toArray());
  }

  /** Writes a feed in which Yew lies 0.6 km from Oak, and Pine 3.3 km. */
  private Path feed(String routeType, String... trips) throws IOException {
    StringBuilder tripRows = new StringBuilder("trip_id,route_id,service_id,block_id\n");
    StringBuilder calls =
        new StringBuilder("trip_id,stop_id,arrival_time,departure_time,stop_sequence\n");
    for (String trip : trips) {
      String[] cells = trip.replace("-", "").split(" ");
      tripRows.append(String.join(",", List.of(cells).subList(0, 4))).append('\n');
      for (int at = 4; at <= 6; at += 2) {
        String time = cells[at + 1] + ":00";
        calls.append(String.join(",", cells[0], cells[at], time, time, at + "\n"));
      }
    }
    Path feed = Files.createTempDirectory(root, "feed");
    Files.writeString(feed.resolve("trips.txt"), tripRows);
    Files.writeString(feed.resolve("stop_times.txt"), calls);
    Files.writeString(
        feed.resolve("routes.txt"),
        "route_id,route_type\nred,%s\nblue,%s\n".formatted(routeType, routeType));
    Files.writeString(
        feed.resolve("stops.txt"),
        "stop_id,stop_name,stop_lat,stop_lon\nOak,Oak,40,3\nYew,Yew,40.005,3\nPine,Pine,40.03,3\n");
    Files.writeString(
        feed.resolve("calendar.txt"),
        """
        service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
        all,1,1,1,1,1,1,1,20310303,20310316
        work,1,1,1,1,1,0,0,20310303,20310316
        """);
    return feed;
  }
}
