package mountaintour.file.gtfs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.domain.Timetable;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedRowsTest {
  private static final String FREQUENCIES = "trip_id,start_time,end_time,headway_secs";

  private final Feeds feed = new Feeds();

  @ParameterizedTest
  @ValueSource(strings = {"I,Isle, 2,60.1,5.1,", "I,Isle,2,60.1,5.1,S", "I,Isle,60,1,5,1,"})
  void anExtraCellThatShiftsATerminalIsRefused(String row) {
    assertThat(feed.replacing("stops.txt", "I,Isle,60.1,5,", row).fleet().problems())
        .singleElement()
        .asString()
        .startsWith("f:4: stops.txt: the row has more cells than the header");
  }

  @Test
  void anExtraCellThatShiftsATimeIsRefused() {
    feed.replacing("stop_times.txt", "back,10:00:00", "back,,10:00:00");

    assertThat(feed.fleet().problems())
        .singleElement()
        .asString()
        .startsWith("f:5: stop_times.txt: the row has more");
  }

  @Test
  void anExtraCellThatShiftsNothingUsedGetsANote() {
    feed.replacing("stops.txt", "Buoy,60.05,5,", "Buoy, red,60.05,5,S")
        .replacing("trips.txt", "trip_id", "trip_id,trip_headsign")
        .replacing("trips.txt", "WK,out", "WK,out,Isle, via Buoy");
    Run run = feed.fleet();

    assertThat(run.output()).isEqualTo("1 vehicle\n");
    assertThat(run.notes().get(0)).startsWith("f:2: note: trips.txt: the row has more cells");
    assertThat(run.notes().get(2)).startsWith("f:5: note: stops.txt: the row has more cells");
  }

  @Test
  void paddingSpacesBeforeQuotesAndLargeOrDecimalNumbersChangeNothing() {
    feed.replacing("stops.txt", "5,\r", "5,,,\r")
        .replacing("stops.txt", "I,Isle,", "I, \"Isle, The\" , ")
        .replacing("stop_times.txt", "I,30", "I,30000000000")
        .replacing("calendar.txt", "20310331", "20310331.0");

    assertThat(feed.fleet()).isEqualTo(new Feeds().fleet());
  }

  @Test
  void namesInALegacyCodePageSuggestTheOptionThatReadsThem() throws Exception {
    feed.replacing("trips.txt", "\ufeff", "")
        .replacing("stops.txt", "Isle", "\u00d8y")
        .savedAs(ISO_8859_1);

    assertThat(feed.fleet().notes().get(0))
        .startsWith("f:4: note: stops.txt")
        .contains("--encoding");
    ReadOptions latin = ReadOptions.DEFAULT.withEncoding(ISO_8859_1);
    assertThat(feed.fleet(latin)).isEqualTo(new Feeds().fleet());
    assertThat(feed.read(latin).names().camp(1)).isEqualTo("\u00d8y");
  }

  @Test
  void overlappingFrequenciesCountOnceWithAWarning() throws Exception {
    feed.trip("F", "WK", "round", "I 0:00", "I 0:10")
        .with(
            "frequencies.txt",
            FREQUENCIES,
            "round,6:00:00,9:00:00,3600",
            "round,6:50:00,7:30:00,1200");
    Timetable timetable = feed.read(ReadOptions.DEFAULT).timetable();

    assertThat(
            IntStream.range(2, timetable.tours())
                .map(tour -> timetable.tour(tour).departure() / 60))
        .containsExactly(360, 410, 430, 480);
    assertThat(feed.fleet().notes())
        .anyMatch(
            note -> note.startsWith("f:3: warning: frequencies.txt: the rows of 1 trip overlap"));
  }

  @Test
  void aTripWithAnUnknownRouteHasTheModeOther() {
    feed.trip("Z", "WK", "lost", "I 8:00", "I 9:00");
    Run ferries =
        feed.fleet(ReadOptions.DEFAULT.withSelection(Selection.builder().mode("ferry").build()));

    assertThat(ferries.output()).isEqualTo("1 vehicle\n");
    assertThat(ferries.notes())
        .contains(
            "f:4: warning: trips.txt: routes.txt has no route 'Z', so the mode of 1 trip is taken to be 'other', which leaves out 1 trip. Correct the route_id, or add the route.");
    assertThat(
            feed.fleet(ReadOptions.DEFAULT.withSelection(Selection.builder().mode("other").build()))
                .output())
        .isEqualTo("1 vehicle\n");
  }

  @Test
  void aRouteWithTwoModesIsRefused() {
    assertThat(feed.with("routes.txt", "F,F1,Isle ferry,3").fleet().problems())
        .containsExactly("f:4: routes.txt: the route 'F' is listed as both ferry and bus");
  }

  @Test
  void aFaultInAFileThatNoTourNeedsIsOnlyNoted() {
    Run run = feed.with("agency.txt", "\"agency_name", "Isle Line").fleet();

    assertThat(run.output()).isEqualTo("1 vehicle\n");
    assertThat(run.notes().get(0)).startsWith("f:1: note: agency.txt: a quoted cell is not closed");
  }

  @Test
  void aFeedWithoutDatesNamesAServiceThatNoCalendarHas() {
    assertThat(feed.replacing("calendar.txt", "WK", "wk").fleet().problems())
        .singleElement()
        .asString()
        .endsWith("The service 'WK' is in no calendar.");
  }

  @Test
  void aStopWithTwoRowsThatDisagreeGetsAWarning() {
    assertThat(feed.with("stops.txt", "I,Isle,60.1,5,").fleet()).isEqualTo(new Feeds().fleet());
    assertThat(feed.with("stops.txt", "I,Isle,61,5,").fleet().notes().get(1))
        .startsWith("f:7: warning: stops.txt: the stop 'I' is also on line 4");
  }

  @Test
  void partsAskedOfARouteGetANote() {
    ReadOptions byRoute =
        ReadOptions.DEFAULT.withSelection(Selection.builder().per("route").build());

    assertThat(Run.of(feed.zip(), SolveOptions.DEFAULT.withRead(byRoute)).notes())
        .contains("f: note: --per does not apply to a route, and is not used");
  }
}
