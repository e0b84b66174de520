package mountaintour.file.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row of each table gives a file, a text in it, its faulty form, and the line to be named. */
class FeedFaultsTest {
  private static final ReadOptions WITH_RUNS =
      ReadOptions.DEFAULT.withEmptyRuns(EmptyRunOptions.NONE.withSpeed(25));

  // The ferry runs on weekdays, when it is the busier, and a bus on Sundays.
  private final Feeds feed =
      new Feeds()
          .trip("B", "SUN", "bus", "X 6:00", "X 6:10")
          .with("calendar.txt", "SUN,0,0,0,0,0,0,1,20310302,20310330")
          .with(
              "calendar_dates.txt",
              "service_id,date,exception_type",
              "WK,20310320,2",
              "SUN,20310309,2")
          .with(
              "frequencies.txt",
              "trip_id,start_time,end_time,headway_secs",
              "bus,6:00:00,6:30:00,1800",
              "back,10:00:00,10:15:00,900");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stops          | X,Buoy             | X,"Buoy, "Old" red"                | 5
          stops          | X,Buoy             | X,"Buoy                            | 5
          stops          | I,Isle             | I,"Isle                            | 4
          stops          | I,Isle             | I,"Isle~North"                     | 4
          stops          | 60.05              | north                              | 5
          stops          | 60.05              | 95.0                               | 5
          stops          | 60.05,5,           | 60.05,5,~X,Buoy,61,5,              | 6
          routes         | 700                | bus                                | 3
          routes         | 700                | 33                                 | 3
          routes         | Town bus           | Town, bus                          | 3
          routes         | 700                | 700~B,7,Town bus,4                 | 4
          trips          | B,SUN,bus          | B,SUN,bus,more                     | 4
          trips          | B,SUN,bus          | B,SUN,bus~F,SUN,bus                | 5
          calendar       | 20310330           | soon                               | 3
          calendar       | 20310330           | 20300330                           | 3
          calendar       | WK,1,1,1,1,1,0,0   | WK,1,1,1,1,1,no,0                  | 2
          calendar_dates | SUN,20310309       | SUN,March                          | 3
          calendar_dates | 20310320,2         | 20310320,3                         | 2
          calendar_dates | 20310320,2         | 20310320,2~WK,20310320,1           | 3
          frequencies    | 1800               | 0                                  | 2
          frequencies    | 6:30:00            | later                              | 2
          frequencies    | 6:30:00            | 6:00:00                            | 2
          stop_times     | out,,,X,20         | out,,soon,X,20                     | 3
          stop_times     | out,,,X,20         | out,,,X,second                     | 3
          stop_times     | out,,,X,20         | out,8:30:00,8:30:00,X,-2           | 3
          stop_times     | out,,,X,20         | out,8:30:00,8:30:00,X,,20          | 3
          stop_times     | out,,,X,20         | out,,,X,20~out,8:40:00,8:40:00,I,20| 4
          stop_times     | 6:10:00,6:10:00    | late,late                          | 8
          """)
  void aFaultThatTheAnswerDoesNotNeedGetsANote(String file, String text, String fault, int line) {
    String expected = feed.fleet(WITH_RUNS).output();
    Run run = withFault(file, text, fault).fleet(WITH_RUNS);

    assertThat(run.output()).isEqualTo(expected).isNotEmpty();
    assertThat(warnings(run)).isEmpty();
    assertThat(run.notes())
        .anyMatch(note -> note.startsWith("f:%d: note: %s.txt: ".formatted(line, file)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stops          | I,Isle,60.1        | I,"Isle,"60.1"            | 4
          routes         | Isle ferry,4       | Isle ferry,boat           | 2
          trips          | F,WK,out           | F,WK,out,more             | 2
          trips          | B,SUN,bus          | B,SUN,bus~F,WK,bus        | 5
          calendar       | WK,1               | WK,yes                    | 2
          calendar       | 20310331           | soon                      | 2
          calendar_dates | 20310320,2         | 20310303,3                | 2
          frequencies    | 900                | often                     | 3
          stop_times     | I,30               | I,last                    | 2
          stop_times     | 8:00:00            | soon                      | 4
          """)
  void anUnreadableValueThatTheAnswerNeedsIsRefused(
      String file, String text, String fault, int line) {
    assertThat(withFault(file, text, fault).fleet(on(3)).problems())
        .singleElement()
        .asString()
        .startsWith("f:%d: %s.txt: ".formatted(line, file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stops          | 60.1,5             | 60.1,500                          | 4
          routes         | Isle ferry,4       | Isle ferry,44                     | 2
          trips          | F,WK,out           | F,WK,out~F,WK,out                 | 3
          calendar       | 20310331           | 20300331                          | 2
          calendar       | 20310331           | soon                              | 2
          calendar_dates | WK,20310320        | WK,March                          | 2
          calendar_dates | 20310320,2         | 20310303,2~WK,20310303,1          | 3
          frequencies    | 10:15:00           | 9:00:00                           | 3
          frequencies    | 900                | 900~back,12:00:00,12:00:00,900    | 4
          stop_times     | X,20               | X,30                              | 3
          stop_times     | P2,2               | P2,2~back,10:20:00,10:20:00,X,1   | 7
          stop_times     | P1,10              | P1,10~out,9:30:00,9:30:00,X,20    | 5
          stop_times     | X,20               | "X,20~out,9:30:00,9:30:00,X",25   | 3
          stop_times     | 09:00:00,09:00:00  | 07:00:00,07:00:00                 | 2
          """)
  void aContradictionThatAffectsTheToursGetsAWarning(
      String file, String text, String fault, int line) {
    assertThat(warnings(withFault(file, text, fault).fleet(WITH_RUNS)))
        .singleElement()
        .asString()
        .startsWith("f:%d: warning: %s.txt: ".formatted(line, file));
  }

  @Test
  void aFirstStopWithTheSequenceOfALaterStopGetsAWarning() {
    feed.with("trips.txt", "F,WK,round")
        .with(
            "stop_times.txt",
            "round,12:00:00,12:00:00,P1,3",
            "round,12:10:00,12:10:00,I,2",
            "round,12:20:00,12:20:00,X,3",
            "round,12:30:00,12:30:00,P1,4");

    assertThat(warnings(feed.fleet(WITH_RUNS))).singleElement().asString().contains("'round'");
  }

  @Test
  void aFaultThatMayHideABusierDateGetsAWarning() {
    feed.replacing("frequencies.txt", "6:30:00,1800", "7:30:00,1800")
        .replacing("frequencies.txt", ",900", ",often");
    Run run = feed.fleet();

    assertThat(run.notes().get(0)).contains("read 2031-03-02");
    assertThat(warnings(run)).singleElement().asString().contains("frequencies.txt");
    assertThat(warnings(feed.fleet(on(2)))).isEmpty();
  }

  @Test
  void anEndWithoutAStopIsNotTakenForServiceOnDemand() {
    withFault("stop_times", "I,30", ",30");

    for (ReadOptions options : List.of(WITH_RUNS, on(3))) {
      assertThat(warnings(feed.fleet(options)))
          .singleElement()
          .asString()
          .contains("left out 1 trip with no stop at one end");
    }
  }

  @Test
  void aBadTypeIsNotNeededWhereModesShareVehicles() {
    Selection shared = Selection.builder().per("none").build();
    Run run =
        withFault("routes", "ferry,4", "ferry,boat")
            .fleet(ReadOptions.DEFAULT.withSelection(shared));

    assertThat(run.output()).isEqualTo("1 vehicle\n");
    assertThat(warnings(run)).isEmpty();
  }

  @Test
  void aModeThatIsNotFoundIsRefusedWithTheFaultThatMayHideIt() {
    Selection ferries = Selection.builder().mode("ferry").build();

    assertThat(
            withFault("routes", "ferry,4", "ferry,boat")
                .fleet(WITH_RUNS.withSelection(ferries))
                .problems())
        .singleElement()
        .asString()
        .contains("f:2: no route has the mode 'ferry'", "routes.txt: route_type is 'boat'");
  }

  @Test
  void faultsOfOneKindShareAMessageThatShowsTheFirst() {
    feed.with("trips.txt", "F,WK,back", "F,WK,out", "F,WK,out");

    assertThat(warnings(feed.fleet()))
        .singleElement()
        .asString()
        .contains("f:5: warning: trips.txt: the trip 'back' is also on line 3 (and 2 more");
  }

  @Test
  void aFeedOfUnreadableRowsIsRefusedBeforeTheyFillTheMemory() {
    assertThat(feed.with("stop_times.txt", "bus,,,X,x\n".repeat(100_001)).fleet().problems())
        .singleElement()
        .asString()
        .endsWith("More than 100000 rows cannot be read.");
  }

  @ParameterizedTest
  @CsvSource({"401,subway", "405,monorail", "907,cable-tram", "1502,ferry", "1702,other"})
  void anExtendedTypeHasItsPublishedMode(String type, String mode) {
    Selection only = Selection.builder().mode(mode).build();
    Run run = withFault("routes", "ferry,4", "ferry," + type).fleet(WITH_RUNS.withSelection(only));

    assertThat(run.output()).isEqualTo("1 vehicle\n");
    assertThat(warnings(run)).isEmpty();
  }

  @Test
  void lateTripsThatMeetTheNextDatesEarlyOnesNameTheWeekToRead() {
    feed.trip("B", "SUN", "owl", "X 31:30", "X 32:30");

    for (ReadOptions options : List.of(ReadOptions.DEFAULT, on(2), on(3))) {
      assertThat(warnings(feed.fleet(options)))
          .singleElement()
          .asString()
          .contains("2 tours under way at once", "--week 2031-03-02");
    }
    assertThat(warnings(feed.fleet(on(4)))).isEmpty();
    Selection week = Selection.builder().week(LocalDate.of(2031, 3, 2)).build();
    assertThat(warnings(feed.fleet(ReadOptions.DEFAULT.withSelection(week)))).isEmpty();
  }

  @Test
  void lateTripsThatEndAsTheNextDatesBeginGetNoWarning() {
    feed.trip("B", "SUN", "owl", "X 31:00", "X 32:00");

    assertThat(warnings(feed.fleet())).isEmpty();
    assertThat(warnings(feed.fleet(on(3)))).isEmpty();
  }

  @Test
  void aParentStationOfZeroJoinsNoDistantStops() {
    Run run =
        feed.replacing("stops.txt", ",5,\r", ",5,0\r")
            .trip("F", "WK", "on", "P1 9:00", "P1 9:30")
            .fleet();

    assertThat(run.output()).isEqualTo("2 vehicles\n");
    assertThat(warnings(run)).singleElement().asString().contains("parent station '0'");
  }

  /** A tilde stands for a line break. */
  private Feeds withFault(String file, String text, String fault) {
    return feed.replacing(file + ".txt", text, fault.replace('~', '\n'));
  }

  private static ReadOptions on(int dayOfMarch) {
    return WITH_RUNS.withSelection(
        Selection.builder().date(LocalDate.of(2031, 3, dayOfMarch)).build());
  }

  private static List<String> warnings(Run run) {
    return run.notes().stream().filter(note -> note.contains(": warning: ")).toList();
  }
}
