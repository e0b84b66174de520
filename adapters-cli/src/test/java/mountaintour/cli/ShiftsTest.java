package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shifting tours, as a user asks for it. */
class ShiftsTest {
  // Out arrives a minute too late for Back, and Up three minutes too late for Down.
  private static final String TABLE =
      """
      name,from,to,departure,arrival
      Out,Alder,Birch,6:00,7:01
      Back,Birch,Alder,7:00,8:00
      Up,Cedar,Dell,6:00,7:03
      Down,Dell,Cedar,7:00,8:00
      """;
  private static final Path COAST = Result.ROOT.resolve("examples/coast-feed");

  @TempDir private Path root;

  @Test
  void theCheapestSavingComesFirstAndSaveStopsThere() {
    assertThat(fleet("--shift", "2m").out().lines())
        .containsExactly(
            "2 vehicles",
            "shifts of up to 2 min save 2 of 4 vehicles (2 is the fewest, by proof)",
            "  vehicles  shifted  in all",
            "         3  1 tour   1 min",
            "         2  3 tours  4 min");
    assertThat(fleet("--shift", "2m", "--save", "1").out())
        .startsWith("3 vehicles\n")
        .contains("stopped at --save 1")
        .doesNotContain("3 tours");
  }

  @Test
  void everyFormatShowsTheOldAndTheNewTime() {
    Function<String, String> as =
        format -> fleet("--shift", "1m", "--fixed", "out", "-f", format).out();

    assertThat(as.apply("itinerary")).contains("07:00  07:01  1 min later  2 Back");
    assertThat(as.apply("csv"))
        .contains(",shift,old_depart_time,old_arrive_time,")
        .containsPattern("Back,Birch,Alder,1,07:01,.*,60,07:00,08:00,");
    assertThat(as.apply("html"))
        .containsSubsequence("3 vehicles instead of 4", "07:00", "07:01", "1 min later");
    assertThat(as.apply("json"))
        .contains(
            "\"unshifted\":4,",
            "\"lowerBound\":3,",
            "\"shifts\":[{\"tour\":2,\"name\":\"Back\",\"by\":60}]",
            "\"steps\":[{\"vehicles\":3,\"tours\":1,\"time\":60}]");
  }

  @Test
  void whereNothingCanBeSavedNoTourIsShifted() {
    assertThat(fleet("--shift", "1m", "--fixed", "Out", "--fixed", "Back").out())
        .isEqualTo(
            "4 vehicles\nno shifts of up to 1 min can save a vehicle (4 is the fewest, by proof)\n");
  }

  @Test
  void anEarlierSavingIsMadeInAnotherWayIfItBlocksTheNext() {
    String table =
        "from,to,departure,duration\nC,C,23:40,20m\nC,B,0:04,2m\nB,A,0:10,19m\nA,B,0:09,21m\nB,A,0:10,21m\nA,C,0:32,1m\n";

    assertThat(Result.of(table, "fleet", "--transfer=5m", "--shift=1m").out())
        .startsWith("3 vehicles");
  }

  @Test
  void theTextAndTheBlocksAreOfOnePlan() {
    Function<String, String> as =
        format ->
            fleet(COAST, "--transfer=10m", "--shift=5m", "--empty-runs=25km/h", "-f", format).out();

    assertThat(as.apply("itinerary").lines().map(String::strip))
        .containsAll(
            as.apply("text")
                .lines()
                .map(String::strip)
                .dropWhile(line -> !line.startsWith("shifts"))
                .toList());
    assertThat(as.apply("text")).contains("save 3 of 14 vehicles");
    assertThat(as.apply("itinerary")).contains("route changes");
  }

  @Test
  void aFeedsRouteCanBeFixed() {
    Function<String, String> fixing =
        route -> fleet(COAST, "--transfer=5m", "--shift=2m", "--fixed", route).out();

    assertThat(fixing.apply("1")).startsWith("10 vehicles");
    assertThat(fixing.apply("3")).startsWith("11 vehicles");
  }

  @Test
  void anUnknownNameAndContestInputAreRefused() {
    assertThat(fleet("--shift", "1m", "--fixed", "Bakc").err())
        .contains("'Bakc' matches none", "Did you mean 'Back'?");
    assertThat(fleet(Result.SAMPLE, "--shift", "1m").err()).contains("counts whole hours");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fleet --shift=90s",
        "fleet --shift=31m",
        "fleet --save=1",
        "fleet --shift=1m --save=0",
        "solve --shift=1m",
        "blocks - -o - --shift=1m"
      })
  void wrongUsageIsRefused(String command) {
    assertThat(Result.of(TABLE, (Object[]) command.split(" ")).exitCode()).isEqualTo(2);
  }

  @Test
  void theResultSaysWhenTheWorkLimitEndedTheSearch() {
    assertThat(fleet("--shift", "2m", "--work-limit", "0").out())
        .startsWith("4 vehicles")
        .contains("the lower bound is 2", "a higher --work-limit");
  }

  @Test
  void aResumedBatchNoticesOtherShifts() throws IOException {
    Path input = Files.writeString(root.resolve("a.csv"), TABLE);
    Function<String, String> batch =
        maxShift ->
            Result.of(
                    "",
                    "batch",
                    input,
                    "--fleet",
                    "--shift",
                    maxShift,
                    "--resume",
                    "-o",
                    root.resolve("out"))
                .err();

    assertThat(batch.apply("1m")).contains("1 solved", "3 vehicles");
    assertThat(batch.apply("1m")).contains("1 skipped");
    assertThat(batch.apply("2m")).contains("1 solved", "2 vehicles");
  }

  private static Result fleet(Object... options) {
    return Result.of(TABLE, Stream.concat(Stream.of("fleet"), Stream.of(options)).toArray());
  }
}
