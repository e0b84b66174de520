package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options {@code --objective hours} and {@code --keep-blocks}, as a user sees them. */
class HoursTest {
  private static final Path FEED = Result.ROOT.resolve("examples/valley-feed");
  private static final String HOURS = "--objective=hours";
  private static final String AT_THE_DEPOT =
      "from,to,departure,arrival\nA,A,6:00,7:00\nA,A,16:00,17:00\n";

  @TempDir private Path folder;

  @Test
  void jsonHasTheFiguresAndThePullInOfEachReturn() {
    String json = fleet(HOURS, "-f", "json").out();

    assertThat(json)
        .contains("\"cost\":32580,\"timeOut\":28740,\"depotReturns\":4,", "\"once\":true")
        .contains(
            "\"pullIn\":{\"from\":\"Square\",\"to\":\"Garage\",\"wait\":0,\"depart\":32100,\"arrive\":32280},"
                + "\"emptyRun\":{\"from\":\"Garage\",\"to\":\"Square\",\"wait\":0,\"depart\":43020,\"arrive\":43200}");
    assertThat(matches("\"pullIn\"", json)).hasSize(4);
    assertThat(fleet("-f", "json").out()).doesNotContain("cost", "pullIn", "blockId");
  }

  @Test
  void theItineraryTheCsvAndThePageShowEachReturn() {
    assertThat(matches("in depot +Garage", fleet(HOURS, "-f", "itinerary").out())).hasSize(4);
    assertThat(matches("<i class=\"depot\" style", fleet(HOURS, "-f", "html").out())).hasSize(4);
    assertThat(matches(",Garage,\\d+,\\d+\n", fleet(HOURS, "-f", "csv").out())).hasSize(2 + 4);
  }

  @Test
  void aReturnAtTheCampItselfNeedsNoRun() {
    assertThat(Result.of(AT_THE_DEPOT, "fleet", HOURS, "--depot=A", "-f", "itinerary").out())
        .containsPattern("07:00 +day 1 16:00 +in depot")
        .contains("out for 2 h")
        .doesNotContain("empty run ");
    assertThat(Result.of(AT_THE_DEPOT, "fleet", HOURS, "--depot=A", "-f", "json").out())
        .contains(
            "\"pullIn\":{\"from\":\"A\",\"to\":\"A\",\"wait\":0,\"depart\":25200,\"arrive\":25200}}");
  }

  @Test
  void totalsAreWrittenInHoursEvenForAWeek() {
    assertThat(fleet(HOURS, "--week=2027-01-04").out())
        .isEqualTo(
            "2 vehicles\n39 h 55 min out, with 4 h 30 min of empty runs, 5 route changes and 28 depot returns\n");
  }

  @Test
  void aLongWaitInTheStreetGetsANoteButOneAtTheDepotOrInAKeptBlockDoesNot() {
    assertThat(fleet().err()).containsPattern("note: a vehicle waits .* --objective hours");
    assertThat(fleet(HOURS).err()).doesNotContain("waits");
    assertThat(Result.of(AT_THE_DEPOT, "fleet", "--depot=A").err()).isEmpty();
    assertThat(fleet("--keep-blocks", "--route=1").err()).doesNotContain("waits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      text      | keeps 4 blocks: L1, H1, S1, S2
      itinerary | Block 3 (block_id S1, S2; out for
      json      | "blockId":"H1"
      csv       | ,S2
      html      | <bdi>S1, S2</bdi>
      """)
  void everyOutputShowsTheIdsOfKeptBlocks(String format, String shown) {
    assertThat(fleet("--keep-blocks", "-f", format).out()).contains(shown);
  }

  @Test
  void keepingBlocksWithoutIdsGetsANote() {
    assertThat(Result.of(AT_THE_DEPOT, "fleet", "--keep-blocks").err()).contains("no effect");
  }

  @Test
  void theBlocksWrittenForHoursCostTheSameWhenTheyAreKept() {
    Path copy = folder.resolve("copy.zip");
    run("blocks", FEED, HOURS, "--replace", "-o", copy);

    assertThat(run("fleet", copy, HOURS, "--keep-blocks").out()).startsWith(fleet(HOURS).out());
  }

  @Test
  void aResumedBatchNoticesTheCostOfARouteChange() throws IOException {
    Object[] options = {"--fleet", HOURS, "--resume", "--out", folder};
    run("batch", FEED, options);

    assertThat(run("batch", FEED, options).err()).contains("1 skipped");
    assertThat(
            run("batch", FEED, "--fleet", HOURS, "--resume", "--out", folder, "--route-change=0")
                .err())
        .contains("1 solved");
    assertThat(Files.readString(folder.resolve("valley-feed.out"))).contains(" out, with ");
  }

  @ParameterizedTest
  @CsvSource({
    "fleet --route-change=5m, needs --objective hours",
    "fleet --objective=money, 'empty-running, hours'",
    "fleet --objective=hours --route-change=25h, 0 to 24 hours",
    "solve --objective=hours, only a fleet",
    "blocks --keep-blocks -o x.zip, --keep-blocks"
  })
  void wrongUsageIsExplained(String command, String message) {
    Result result = Result.of("", (Object[]) (command + " feed.zip").split(" "));

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void aTimetableThatIsTooLargeGetsTheAdviceToDivideIt() {
    Result result = Result.of("1\n50001\n" + "1 0 1\n".repeat(100_002), "fleet", HOURS);

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).contains("only 100000 tours", "--per, --mode or --route");
  }

  @Test
  void aRouteHasTheSameColourOnEveryPageOfAFeed() {
    String entry = "<li><i style=\"[^\"]*\"></i><bdi>S</bdi>";
    List<String> whole = matches(entry, fleet("-f", "html").out());

    assertThat(whole).hasSize(1);
    assertThat(matches(entry, fleet("-f", "html", "--route=S").out())).isEqualTo(whole);
    assertThat(matches(entry, fleet("-f", "html", "--per=route").out())).isEqualTo(whole);
    assertThat(matches(entry, Result.of("", FEED, "-f", "html", "--route=S").out()))
        .isEqualTo(whole);
  }

  private static Result fleet(Object... options) {
    return run("fleet", FEED, options);
  }

  private static Result run(String command, Path feed, Object... options) {
    Stream<Object> common = Stream.of(command, feed, "--depot=Garage", "--empty-runs=25km/h");
    return Result.of("", Stream.concat(common, Stream.of(options)).toArray());
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }
}
