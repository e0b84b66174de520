package mountaintour.file.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.domain.Fleet;
import mountaintour.domain.Timetable;
import org.junit.jupiter.api.Test;

class FeedPartsTest {
  private final Feeds feed = new Feeds().trip("B", "WK", "bus", "P1 12:00", "P1 13:00");

  @Test
  void eachModeHasItsOwnFleetUnlessNoneIsAskedFor() throws Exception {
    assertThat(feed.fleet().output()).startsWith("2 vehicles\n");
    assertThat(parts(ReadOptions.DEFAULT)).containsExactly("ferry", "ferry", "bus");
    assertThat(feed.fleet(per("None")).output()).isEqualTo("1 vehicle\n");
  }

  @Test
  void anUnknownValueIsRefusedWithTheChoices() {
    assertThat(feed.fleet(per("depot")).problems())
        .containsExactly("f: --per is 'depot'; expected mode, agency, route or none");
  }

  @Test
  void routesThatShareANameAreStillTwoParts() throws Exception {
    feed.with("routes.txt", "N,7,Night bus,3").trip("N", "WK", "night", "P1 23:00", "P1 23:30");

    assertThat(parts(per("route"))).containsExactly("F1", "F1", "7 (B)", "7 (N)");
  }

  @Test
  void agenciesThatMayShareVehiclesGetANote() throws Exception {
    feed.without("routes.txt")
        .with("routes.txt", "route_id,agency_id,route_type", "F,1,4", "B,2,3")
        .with("agency.txt", "agency_id,agency_name", "1,Isle Line", "2,Townbus", "3,Idle");

    assertThat(feed.fleet().notes()).noneMatch(note -> note.contains("--per"));
    assertThat(feed.fleet(per("none")).notes())
        .contains(
            "f: note: agencies may share vehicles ('Isle Line', 'Townbus'). Use --per agency to give each its own fleet.");
    assertThat(parts(per("agency"))).containsExactly("Isle Line", "Isle Line", "Townbus");
    assertThat(feed.read(ReadOptions.DEFAULT).names().title()).isEqualTo("Isle Line, Townbus");
  }

  @Test
  void anAgencyWhoseModesMayShareVehiclesGetsANote() {
    assertThat(feed.fleet(per("agency")).notes())
        .last()
        .asString()
        .contains("modes (ferry, bus) may share");
  }

  @Test
  void aRouteThatRunsOneWayGetsANoteIfItHasItsOwnFleet() {
    feed.with("routes.txt", "N,8,Outward,3").trip("N", "WK", "away", "P1 23:00", "I 23:30");

    assertThat(feed.fleet(per("route")).notes()).anyMatch(note -> note.contains("one way ('8')"));
    assertThat(feed.fleet().notes()).noneMatch(note -> note.contains("one way"));
  }

  @Test
  void aModeWithoutToursOnTheDefaultDateGetsANote() {
    Feeds sundayBus =
        new Feeds()
            .with("calendar.txt", "SU,0,0,0,0,0,0,1,20310301,20310331")
            .trip("B", "SU", "bus", "P1 12:00", "P1 13:00");

    assertThat(sundayBus.fleet().notes())
        .contains(
            "f: note: the mode bus has no tours on this date. Use --mode bus to read it alone.");
  }

  @Test
  void aStopOfAnotherModeJoinsNoCamps() {
    // The bus stop lies between two piers that are 330 m apart.
    feed.replacing("stops.txt", "60.001", "60.003")
        .with("stops.txt", "M,Kiosk,60.0015,5,")
        .trip("B", "WK", "kiosk", "M 7:00", "M 7:10");

    assertThat(feed.fleet().problems().stream().skip(1))
        .isNotEmpty()
        .allMatch(problem -> problem.contains("in the part 'ferry'"));
    assertThat(feed.fleet(per("none")).problems()).isEmpty();
  }

  @Test
  void eachPartGetsWhatItsModeGetsAlone() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      Feeds town = new Feeds();
      for (int stop = 0; stop < 8; stop++) {
        town.with("stops.txt", "s%d,Street %d,%s,5,".formatted(stop, stop, 60 + 0.0013 * stop));
      }
      for (int trip = 0; trip < 6; trip++) {
        int hour = 5 + random.nextInt(4);
        town.trip(
            trip % 2 == 0 ? "B" : "F",
            "WK",
            "t" + trip,
            "s" + random.nextInt(8) + " " + hour + ":00",
            "s" + random.nextInt(8) + " " + hour + ":55");
      }
      EmptyRunOptions.Row lane =
          new EmptyRunOptions.Row(
              "Street " + random.nextInt(8), "s" + random.nextInt(8), Duration.ofMinutes(1));
      ReadOptions options =
          ReadOptions.DEFAULT.withEmptyRuns(
              EmptyRunOptions.NONE.withSpeed(1).withTable(List.of(lane)));

      for (Fleet.Part part : Fleet.of(town.read(options).timetable()).parts()) {
        Selection alone = Selection.builder().mode(part.name()).build();
        assertThat(Fleet.of(town.read(options.withSelection(alone)).timetable()).parts())
            .as("round %d", round)
            .containsExactly(part);
      }
    }
  }

  @Test
  void toursCarryTheirRouteItsColourAndTheirServiceDay() throws Exception {
    feed.replacing("routes.txt", "route_type", "route_type,route_color")
        .replacing("routes.txt", "ferry,4", "ferry,4,00a0FF")
        .replacing("routes.txt", "700", "700,red")
        .trip("B", "WK", "night", "P1 25:10", "P1 25:40");
    Case read = feed.read(ReadOptions.DEFAULT);

    assertThat(read.timetable().feedRoute(3)).isEqualTo("B");
    assertThat(read.names().colour("F")).hasValue(0x00a0ff);
    assertThat(read.names().colour("B")).isEmpty();
    assertThat(read.names().periodsAfterService(3)).isEqualTo(1);
  }

  @Test
  void theFeedsOwnBlocksAreOutFromTheirFirstDepartureToTheirLastArrival() throws Exception {
    assertThat(feed.read(ReadOptions.DEFAULT).names().published()).isEmpty();

    feed.trip("B", "WK", "between", "P1 9:10", "P1 9:20")
        .trip("B", "WK", "after", "P1 11:00", "P1 11:30")
        .trip("B", "NEVER", "idle", "P1 9:10", "P1 9:20")
        .replacing("trips.txt", "trip_id", "trip_id,block_id")
        .replacing("trips.txt", "WK,out", "WK,out,a")
        .replacing("trips.txt", "back", "back,a")
        .replacing("trips.txt", "between", "between,b")
        .replacing("trips.txt", "after", "after,c")
        .replacing("trips.txt", "idle", "idle,d");

    assertThat(feed.read(ReadOptions.DEFAULT).names().published())
        .hasValue(new PublishedBlocks(3, 2, 1));
  }

  private static ReadOptions per(String what) {
    return ReadOptions.DEFAULT.withSelection(Selection.builder().per(what).build());
  }

  private List<String> parts(ReadOptions options) throws IOException, InputException {
    Timetable timetable = feed.read(options).timetable();
    return IntStream.range(0, timetable.tours()).mapToObj(timetable::part).toList();
  }
}
