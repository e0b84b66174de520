package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code inspect} command, and the error that a timetable without a route gets instead. */
class InspectTest {
  private static final Path FEED = Result.ROOT.resolve("examples/town-feed");
  private static final String STAR =
      """
      from,to,departure,arrival
      Hub,North,06:00,06:30
      Hub,South,07:00,07:10

      Hub,East,25:10,26:00
      Hub,West,08:00,08:20
      """;

  @Test
  void aTableWithoutARouteIsDescribedWithItsLines() {
    Result result = Result.of(STAR, "inspect");

    assertThat(result.exitCode()).isZero();
    assertThat(result.out())
        .isEqualTo(
            """
            4 tours between 5 camps
            days: every day
            columns read: from = 'from', to = 'to', departure = 'departure', arrival = 'arrival'
            first departure: 06:00 (line 2)
            last departure: 01:10+1 (line 5)
            shortest ride: 10 min (line 3)
            longest ride: 50 min (line 5)

              line  depart   arrive   from  to     name
                 2  06:00    06:30    Hub   North
                 3  07:00    07:10    Hub   South
                 5  01:10+1  02:00+1  Hub   East
                 6  08:00    08:20    Hub   West

            5 camps do not balance:
              arrivals  departures  camp
                     0  4           Hub
                     1  0           North
                     1  0           South
                     1  0           East
                     1  0           West
            """);
  }

  @Test
  void aFeedShowsItsDateAndTheLinesOfItsTrips() {
    assertThat(Result.of("", "inspect", FEED).out())
        .contains("\ndates: 2027-01-04\n", "(trips.txt, line 2)");
  }

  @Test
  void aTableShowsItsOnlyDate() {
    String table = "from,to,date,departure,arrival\nA,B,2031-03-04,6:00,7:00\n";

    assertThat(Result.of(table, "inspect").out()).contains("\ndates: 2031-03-04\n");
  }

  @Test
  void aLateTourOnTheLastDayOfAWeekKeepsItsDay() {
    String table = "from,to,days,departure,duration\nA,B,Fri,25:10,1h\nB,A,Sun,25:10,1h\n";

    assertThat(Result.of(table, "inspect", "--week", "2027-01-09", "-f", "csv").out())
        .contains(",Fri,01:10+1,", ",Mon,01:10,");
  }

  @Test
  void contestInputKeepsItsLinesEvenWithBlankOnes() {
    String csv =
        Result.of("1\n\n2\n2 1 5\n\n2 0 3\n2 4 4\n1 6 3000\n", "inspect", "-f", "csv").out();

    assertThat(csv.lines())
        .containsExactly(
            "case,line,name,from,to,departure,arrival,duration",
            "1,4,,1,2,01:00,06:00,5 h",
            "1,6,,1,2,00:00,03:00,3 h",
            "1,7,,2,2,04:00,08:00,4 h",
            "1,8,,2,1,06:00,06:00,125 d");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        STAR,
        "trip,from,to,departure,duration,days\n\"a,b\",A,B,23:59:30,26h,Mon-Tue\nc,B,A,24:30,1s,Sun\n",
        "from,to,departure,arrival\nOslo,London,2027-01-04T08:00+01:00,2027-01-04T09:15Z\n"
            + "London,Oslo,2027-01-04T10:00Z,2027-01-04T13:10+01:00\n",
        "1\n2\n2 1 5\n2 0 24\n1 4 4\n1 6 3000\n"
      })
  void theCsvIsReadBackAsTheSameTours(String input) {
    String csv = Result.of(input, "inspect", "--format", "csv").out();

    Result again = Result.of(csv, "inspect", "--format", "csv", "--fail-on-warning");

    assertThat(again.exitCode()).as(again.err()).isZero();
    assertThat(withoutLines(again.out())).hasSizeGreaterThan(2).isEqualTo(withoutLines(csv));
  }

  @Test
  void aNameIsNoFormulaInTheCsv() {
    String table = "from,to,departure,arrival\n=A1,B,6:00,7:00\n";

    assertThat(Result.of(table, "inspect", "-f", "csv").out()).contains(",'=A1,B,");
  }

  @Test
  void aBadRowIsAnErrorThatComesWithTheColumnsRead() {
    Result result = Result.of(STAR + "Hub,Far,soon,09:00\n", "inspect");

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("columns read: from = 'from'", "<stdin>:7: ");
  }

  @Test
  void anUnbalancedTimetableGetsTheCountACommandAndThreeCamps() {
    Result result = Result.of(STAR, "fleet", "--transfer", "5 min");

    assertThat(result.err().lines().dropWhile(line -> line.contains("warning")))
        .containsExactly(
            "<stdin>: no fleet: 5 camps do not have as many arrivals as departures. To fix this, try --empty-runs tours, or --once if vehicles may begin and end anywhere. For example: mountain-tour fleet --transfer '5 min' --empty-runs tours",
            "<stdin>:2: 'Hub' has 0 arrivals but 4 departures.",
            "<stdin>:2: 'North' has 1 arrival but 0 departures.",
            "<stdin>:3: 'South' has 1 arrival but 0 departures.",
            "<stdin>: for the other camps, run the command validate or inspect");
  }

  @Test
  void eachKindOfDayAlsoGetsTheCommand() {
    assertThat(Result.of("", "fleet", FEED, "--all-dates").err())
        .containsPattern("case 1 .*no fleet: .* --all-dates --empty-runs 25km/h\n");
  }

  @Test
  void validateListsEveryUnbalancedCamp() {
    assertThat(Result.of(STAR, "validate").err())
        .contains("'North'", "'South'", "'East'", "'West'");
  }

  private static List<String> withoutLines(String csv) {
    return csv.lines()
        .map(row -> row.replaceFirst("^(\\d+,\\d+,|\\d+,|case,line,|line,)", ""))
        .toList();
  }
}
