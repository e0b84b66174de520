package mountaintour.file.table;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.application.EmptyRunOptions;
import mountaintour.application.ReadOptions;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A table that may be misread gets a warning with its cause, and one that is read rightly gets
 * none.
 */
class WarningTest {
  private static final String THERE_AND_BACK = "A>B 1-06:00+5h B>A 1-12:00+3h";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1A,2A               | Y,N           | N,Y
      platforms           | 1-2           | 3-4
      capacity            | 135           | 246
      Vessel              | Sun           | Albatross
      via                 | Friday Harbor | Lopez
      return fare         | 12            | 14
      Return              | yes           | no
      Status              | not cancelled | On time
      Cancelled           | 0             | 0
      Break duration      | 30m           | 1h
      Last inspected      | 2031-01-02    | 2031-02-03
      Elevation           | +100          | +300
      """)
  void anOrdinaryColumnChangesNothingAndGetsNoWarning(String heading, String first, String second)
      throws Exception {
    String table =
        "from,to,dep,arr,%s~A,B,6:00,11:00,%s~B,A,12:00,15:00,%s".formatted(heading, first, second);

    assertThat(Tables.tours(table, "")).isEqualTo(THERE_AND_BACK);
    assertThat(Tables.warnings(table, "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Kind          | 135         | 246       | --columns days=5
      runs          | 1           | 6           | --columns days=5
      Kind          | 平日        | 土休日    | mentions days
      Dias          | LMXJV       | SD        | mentions days
      service_id    | WKDY        | SAT       | mentions days
      L,M,X,J,V,S,D | x,x,,x,x,,  | ,,,,,x,x    | --columns monday=5,tuesday=6
      Remarks       | +1          | slow        | write +1 after those arrivals
      Notes         | +1          | ``          | --columns days-later=5
      Varighed      | 4 hodiny    | 4 hodiny    | --columns duration=5
      Status        | On time     | CANCELLED   | f:3: warning: this row says 'CANCELLED'
      is_cancelled  | 1           | 1           | f:2: warning: this row says 'Cancelled', as does 1 more
      Frequency     | hourly      | hourly      | each row is one tour
      """)
  void aColumnThatMayChangeTheAnswerIsNotRefusedButWarnedOf(
      String heading, String first, String second, String warning) throws Exception {
    String table =
        "from,to,dep,arr,%s~A,B,6:00,11:00,%s~B,A,12:00,15:00,%s".formatted(heading, first, second);

    assertThat(Tables.tours(table, "")).isEqualTo(THERE_AND_BACK);
    assertThat(Tables.warnings(table, "")).singleElement().asString().contains(warning);
  }

  @Test
  void otherDaysBesideTheDeparturesMayBeTheArrivals() {
    assertThat(Tables.warnings("from,to,days,dep,Pick-up,arr~A,A,Monday,20:00,Wednesday,7:00", ""))
        .singleElement()
        .asString()
        .contains("--columns arrival-day=5");
  }

  @Test
  void ridesThatDifferAsTwoClocksDoGetAWarning() {
    String out = "from,to,dep,arr~A,B,12:50,14:55~";

    assertThat(Tables.warnings(out + "B,A,15:30,15:40", ""))
        .singleElement()
        .asString()
        .contains("takes 2 h 5 min, but the ride back on line 3 takes only 10 min");
    assertThat(Tables.warnings(out + "B,A,15:30,16:10", "")).isEmpty();
  }

  @Test
  void aCancelledRowOfAnotherDateGetsNoWarning() {
    String table =
        "date,from,to,dep,arr,status~2031-03-03,A,A,6:00,7:00,Cancelled~2031-03-04,A,A,6:00,7:00,";

    assertThat(Tables.warnings(table, "date 2031-03-04")).isEmpty();
    assertThat(Tables.warnings(table, "date 2031-03-03")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      dtz,atz       | -400   | -700   | A>B 1-08:00+5h | f:1: note: read as offsets from UTC: the column 'dtz' and the column 'atz'
      x,y           | -04:00 | -07:00 | A>B 1-08:00+5h | f:1: note: read as offsets
      x,y           | -400   | -700   | A>B 1-08:00+5h | f:1: warning: read as offsets
      Hoehe,Hoehe   | +100   | +400   | A>B 1-08:00+2h | f:1: warning: the column 'Hoehe' is not read
      elev,end elev | -400   | -700   | A>B 1-08:00+2h | f:1: note: columns not read
      """)
  void signedNumbersAfterTheTimesAreOffsetsOnlyIfTheyCanBe(
      String headings, String atA, String atB, String tour, String message) throws Exception {
    String table =
        "from,to,dep,%s~A,B,8:00,%s,10:00,%s~B,A,10:30,%3$s,18:30,%2$s"
            .formatted(headings.replace(",", ",arr,"), atA, atB);

    assertThat(Tables.tours(table, "")).startsWith(tour);
    assertThat(Tables.run(table, "").notes()).anyMatch(note -> note.startsWith(message));
  }

  @Test
  void aDurationOfSomethingElseIsNotTakenForTheRideInSilence() {
    assertThat(Tables.run("from,to,dep,Lunch duration~A,A,6:00,1:30", "").problems())
        .singleElement()
        .asString()
        .contains("no column for arrival or duration");
    assertThat(Tables.warnings("from,to,dep,Refit duration~A,A,6:00,1:30", ""))
        .singleElement()
        .asString()
        .contains("--columns duration=4");
    assertThat(Tables.warnings("from,to,dep,Refit duration~A,A,6:00,1:30", "duration=4")).isEmpty();
  }

  @Test
  void theHeaderIsTheRowThatNamesTheMostRoles() throws Exception {
    String table = "Origin,Destination,Departure,Arrival,~from,to,dep,arr,days~A,A,6:00,7:00,Tue";

    assertThat(Tables.tours(table, "")).isEqualTo("A>A 2-06:00+1h");
  }

  @Test
  void toursAboveTheHeaderAreNotLostInSilence() {
    assertThat(Tables.warnings("B,B,5:00,6:00~from,to,dep,arr~A,A,6:00,7:00", ""))
        .singleElement()
        .asString()
        .startsWith("f:1: warning: this row has times");
  }

  @Test
  void wordsInAGridAreNoCallsAndAreListed() throws Exception {
    String table = "A,B,C~CLOSED,6:10,6:20~X,7:10,7:00~9:00,9:10,X~10:10,10:00,X";

    assertThat(Tables.tours(table, "layout stops-across"))
        .isEqualTo("B>C 1-06:10+10min C>B 1-07:00+10min A>B 1-09:00+10min B>A 1-10:00+10min");
    assertThat(Tables.run(table, "layout stops-across").notes())
        .containsExactly(
            "f:2: note: words in place of times are taken to mean that the tour does not stop: 'CLOSED', 'X'");
  }

  @Test
  void theCallsOfAGridKeepTheirDates() throws Exception {
    String table = "A,B~2031-03-03 06:00,2031-03-05 07:00~2031-03-04 09:00,2031-03-03 08:00";

    assertThat(Tables.tours(table, "layout stops-across"))
        .isEqualTo("A>B 1-06:00+2d1h B>A 1-08:00+1d1h");
    assertThat(Tables.warnings(table, "layout stops-across")).isEmpty();
  }

  @Test
  void theBaseKeepsItsClockThoughNoTourLeavesIt() {
    ReadOptions options =
        Tables.readOptions("base birch").withEmptyRuns(EmptyRunOptions.NONE.withTours());

    Run run = Run.of("from,to,dep,arr\nAlder,Birch,9:00+02:00,5:00-03:00", options);

    assertThat(run.output()).startsWith("5 h\n");
    assertThat(run.notes()).singleElement().asString().endsWith("the base, 'Birch'.");
  }
}
