package mountaintour.file.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.contract.TimetableReaderContract;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.Run;
import mountaintour.file.gtfs.files.FeedFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GtfsReaderTest extends TimetableReaderContract {
  private static final LocalDate MONDAY = LocalDate.of(2031, 3, 3);

  private final Feeds feed = new Feeds();
  private final Selection.Builder selection = Selection.builder();
  private EmptyRunOptions runs = EmptyRunOptions.NONE;

  @Override
  protected TimetableReader reader() {
    return GtfsModule.reader();
  }

  @Override
  protected byte[] sample() {
    return new Feeds().zip();
  }

  @Override
  protected List<Long> totals() {
    return List.of(11 * 3600L);
  }

  @Override
  protected byte[] malformed() {
    return new Feeds().replacing("stop_times.txt", "8:00:00", "soon").zip();
  }

  @Override
  protected Optional<byte[]> withoutRoute() {
    return Optional.of(new Feeds().replacing("trips.txt", "F,WK,back", "").zip());
  }

  @Test
  void aTripIsATourFromItsFirstStopToItsLastOnTheEarliestBusiestDay() {
    Run run = run("itinerary");

    assertThat(run.output()).contains("day 1 08:00  day 1 09:00  1 [F1] out         Pier  Isle");
    assertThat(run.notes())
        .containsExactly(
            "f: note: read 2031-03-03, the busiest day. Use --date to choose another.");
  }

  @Test
  void aFolderAndAFolderInAZipReadAsTheZipDoes(@TempDir Path folder) throws IOException {
    try (InputStream unpacked = FeedFolder.open(feed.writeTo(folder))) {
      assertThat(Run.of(unpacked.readAllBytes(), SolveOptions.DEFAULT))
          .isEqualTo(Run.of(feed.zip("feed/"), SolveOptions.DEFAULT))
          .isEqualTo(run("text"));
    }
  }

  @Test
  void exceptionsAddAndRemoveService() {
    addBus("SAT", "6:00:00", "7:00:00")
        .with(
            "calendar_dates.txt",
            "service_id,date,exception_type",
            "WK,20310303,2",
            "SAT,20310310,1");

    assertThat(run("text").notes().get(0)).contains("2031-03-10");
    selection.date(MONDAY);
    assertThat(run("text").problems())
        .containsExactly(
            "f: there is no service on 2031-03-03. The feed has service from 2031-03-04 to 2031-03-31, and most on 2031-03-10");
  }

  @Test
  void tripsThatAFaultyFeedLosesGetAWarning() {
    feed.with("stop_times.txt", "ghost,9:00:00,9:00:00,I,1.0", "ghost,9:30:00,9:30:00,P1,2.0");
    feed.with("trips.txt", "F,NEVER,lost");

    assertThat(run("text").notes())
        .contains(
            "f:7: warning: stop_times.txt: the trip 'ghost' is not in trips.txt. Left out 1 trip with stop times or frequencies but no row in that file. Correct the trip_id, or add the row.",
            "f:4: warning: trips.txt: left out 1 trip whose service is in no calendar, such as 'lost'. Correct the service_id, or add its dates.");
  }

  @Test
  void aPageSaysWhichServiceItShows() {
    assertThat(run("html").output()).contains(">The service of 2031-03-03, repeated daily.<");
  }

  @Test
  void aWeekHasEachTripOnEachOfItsDays() {
    selection.week(MONDAY.plusDays(2));

    assertThat(run("text").output()).isEqualTo("4 d 11 h\n");
  }

  @Test
  void aFrequencyLeavesUntilButNotAtItsEnd() {
    addBus("WK", "0:00:00", "0:10:00")
        .with(
            "frequencies.txt",
            "trip_id,start_time,end_time,headway_secs",
            "bus,7:00:00,7:30:00,1800",
            "bus,6:00:00,7:00:00,1800");
    selection.route("town BUS");

    assertThat(
            run("csv")
                .output()
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(cells -> cells[2] + " " + cells[7]))
        .containsExactly("1 06:00", "2 06:30", "3 07:00");
  }

  @Test
  void aModeChoosesItsRoutesAndAnUnknownOneListsThoseThereAre() {
    addBus("WK", "6:00:00", "6:00:00");

    selection.mode("bus");
    assertThat(run("text").output()).isEqualTo("6 h 1 s\n"); // a trip of no length takes a second
    selection.mode("rail");
    assertThat(run("text").problems())
        .singleElement()
        .asString()
        .endsWith("The feed has bus, ferry");
  }

  @Test
  void terminalsThatAreNotJoinedAreToldApartAndRunsJoinThem() {
    selection.within(100);
    assertThat(run("text").problems())
        .anyMatch(problem -> problem.contains("'Pier (P2)'"))
        .first()
        .asString()
        .endsWith("try --empty-runs 25km/h");

    runs = runs.withSpeed(5);
    assertThat(run("text").output()).isEqualTo("11 h 2 min\nwith 2 min of empty runs\n");
  }

  @Test
  void aParentStationJoinsItsStopsEvenIfItIsNotListed() {
    selection.within(0);
    feed.replacing("stops.txt", "P1,Pier,60,5,", "P1,Pier,60,5,S")
        .replacing("stops.txt", "60.001,5,", "60.001,5,S");

    assertThat(run("text").output()).isEqualTo("11 h\n");
  }

  @Test
  void tripsThatCannotBeToursAreCountedAndAnEarlierArrivalIsTheNextDays() {
    addBus("WK", "23:50:00", "00:02:00")
        .with("trips.txt", "B,WK,none", "B,WK,untimed")
        .with("stop_times.txt", "untimed,6:00:00,,I,1", "untimed,,,I,2");
    Run run = run("text");

    assertThat(run.output()).isEqualTo("1 d 2 min\n");
    assertThat(run.notes())
        .anyMatch(
            note ->
                note.startsWith(
                    "f:5: warning: trips.txt: left out 1 trip with an untimed end, 1 trip with under two stops"));
  }

  @Test
  void aZipThatIsCutAnywhereIsRefused() {
    byte[] whole = feed.with("calendar_dates.txt", "service_id,date,exception_type").zip();

    for (int length = 4; length < whole.length; length += 7) {
      assertThat(Run.of(Arrays.copyOf(whole, length), SolveOptions.DEFAULT).problems())
          .as("%d bytes", length)
          .singleElement()
          .asString()
          .contains("cut short");
    }
  }

  @Test
  void anEncryptedWrongOrExplodingZipIsRefused() {
    byte[] encrypted = feed.zip();
    encrypted[6] |= 1;

    assertThat(Run.of(encrypted, SolveOptions.DEFAULT).problems())
        .singleElement()
        .asString()
        .contains("encrypted");
    assertThat(Run.of(new Feeds().without("stops.txt").zip(), SolveOptions.DEFAULT).problems())
        .singleElement()
        .asString()
        .endsWith("it has no stops.txt");
    assertThat(
            Run.of(feed.with("shapes.txt", " ".repeat(110_000_000)).zip(), SolveOptions.DEFAULT)
                .problems())
        .singleElement()
        .asString()
        .contains("250 times its size");
  }

  /** A bus that goes round from the Pier. */
  private Feeds addBus(String service, String leaves, String arrives) {
    return feed.with("trips.txt", "B," + service + ",bus")
        .with("stop_times.txt", "bus,," + leaves + ",P1,1", "bus," + arrives + ",,P1,2");
  }

  private Run run(String format) {
    ReadOptions read = ReadOptions.DEFAULT.withSelection(selection.build()).withEmptyRuns(runs);
    return Run.of(feed.zip(), SolveOptions.DEFAULT.withFormat(format).withRead(read));
  }
}
