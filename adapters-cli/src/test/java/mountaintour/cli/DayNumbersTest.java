package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the days and times of a week that runs once are counted. */
class DayNumbersTest {
  private static final String TOO_LATE_AT_MIDNIGHT =
      """
      name,from,to,departure,arrival
      Out,Alder,Birch,2031-03-03 00:00,2031-03-03 01:01
      Back,Birch,Alder,2031-03-03 01:00,2031-03-03 02:00
      """;

  @TempDir private Path root;

  @Test
  void aTablesWeekRunsInDateOrder() throws IOException {
    String table =
        """
        from,to,departure,arrival
        Birch,Cedar,2031-03-11 07:00,2031-03-11 08:00
        Alder,Birch,2031-03-07 07:00,2031-03-07 08:00
        """;

    assertThat(fleet(table, "--week 2031-03-06 --once -f itinerary"))
        .containsSubsequence("day 2 Fri 07:00", "day 6 Tue 07:00", "1 vehicle");
  }

  @Test
  void aShiftToBeforeTheWeekLeavesTheOtherTimesAsTheyWere() throws IOException {
    String options = "--week 2031-03-03 --once --shift 1m --fixed Back -f ";

    assertThat(fleet(TOO_LATE_AT_MIDNIGHT, options + "json"))
        .contains("\"depart\":-60,", "\"depart\":3600,", "\"quietestTime\":-60,");
    assertThat(fleet(TOO_LATE_AT_MIDNIGHT, options + "csv")).contains(",-60,3600,", ",3600,7200,");
    assertThat(fleet(TOO_LATE_AT_MIDNIGHT, options + "itinerary"))
        .containsSubsequence("day 0 Sun 23:59", "day 1 Mon 01:00");
  }

  private String fleet(String table, String options) throws IOException {
    Path file = Files.writeString(root.resolve("week.csv"), table);
    return Result.of(
            "",
            Stream.concat(Stream.of("fleet", file), Stream.of(options.split(" ", -1))).toArray())
        .out();
  }
}
