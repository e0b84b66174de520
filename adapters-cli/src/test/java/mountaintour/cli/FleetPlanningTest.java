package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Turn rules, a day taken once and depots, as a user asks for them. */
class FleetPlanningTest {
  private static final String TABLE =
      "from,to,departure,arrival\nAlder,Birch,6:00,7:35\nBirch,Alder,7:44,9:00\n";
  private static final String ONE_WAY =
      "from,to,departure,arrival\nBirch,Cedar,25:10,25:40\nAlder,Birch,23:00,23:50\n";
  private static final Path TOWN = Result.ROOT.resolve("examples/town-feed");

  @TempDir private Path root;

  @Test
  void theLongestTurnCountsUnlessTheCampHasItsOwn() throws IOException {
    Path turns = Files.writeString(root.resolve("turns.csv"), "Camp;Transfer (min)\nbirch;9\n");

    assertThat(fleet(TABLE, "--transfer", "9m", "--transfer", "9%").out()).isEqualTo("1 vehicle\n");
    assertThat(fleet(TABLE, "--transfer", "9m", "--transfer", "10%").out())
        .isEqualTo("2 vehicles\n");
    assertThat(fleet(TABLE, "--transfer", "10m", "--transfer", "5m").out())
        .isEqualTo("2 vehicles\n");
    assertThat(fleet(TABLE, "--transfer", "1h", "--transfer", turns))
        .isEqualTo(new Result(0, "1 vehicle\n", ""));
  }

  @Test
  void aTableOfTurnsIsRefusedAtItsLineAndAMisspeltCampGetsAWarning() throws IOException {
    Path bad = Files.writeString(root.resolve("bad.csv"), "camp,transfer\nAlder,5m\nBirch,soon\n");
    Path misspelt = Files.writeString(root.resolve("misspelt.csv"), "camp,transfer\nBrich,5m\n");

    assertThat(fleet(TABLE, "--transfer", bad).err()).startsWith(bad + ":3: ");
    assertThat(fleet(TABLE, "--transfer", misspelt).err())
        .contains("warning", "'Brich'", "'Birch'");
    assertThat(fleet(TABLE, "--transfer", misspelt, "-o", misspelt).exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--transfer=10%", "--transfer=turns.csv", "--once", "--depot=Alder"})
  void aRouteRefusesWhatOnlyAFleetCanObey(String option) {
    Result result = Result.of(TABLE, "solve", option);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("fleet");
  }

  @Test
  void anUnbalancedFleetIsOfferedOnceAndALateTourThenComesLast() {
    assertThat(fleet(ONE_WAY).err()).contains("--once");
    assertThat(fleet(ONE_WAY, "--once", "-f", "itinerary").out())
        .containsSubsequence(
            "Block 1 (out for 2 h 40 min)", "day 1 23:00", "day 2 01:10", "1 vehicle");
    assertThat(fleet(ONE_WAY, "--once", "-f", "json").out())
        .contains("\"rotations\":[{\"vehicles\":1,\"timeOut\":9600,", "\"once\":true");
  }

  @Test
  void aDepotInTheFileOfRunsIsShownInEveryFormat() throws IOException {
    Path runs =
        Files.writeString(
            root.resolve("runs.csv"), "from,to,duration\nYard,Alder,10m\nCedar,Yard,20m\n");
    Function<String, Result> as =
        format -> fleet(ONE_WAY, "--depot", "yard", "--empty-runs", runs, "-f", format);

    assertThat(as.apply("text"))
        .isEqualTo(new Result(0, "1 vehicle\nwith 30 min of empty runs\n", ""));
    assertThat(as.apply("itinerary").out())
        .containsSubsequence("out for 3 h 10 min", "22:50", "Yard", "Alder", "Cedar", "Yard");
    assertThat(as.apply("json").out())
        .containsSubsequence(
            "\"emptyRun\":{\"from\":\"Yard\"",
            "\"finalEmptyRun\":{\"from\":\"Cedar\",\"to\":\"Yard\"");
    assertThat(as.apply("csv").out())
        .containsSubsequence(
            ",from_depot,depot_run,block_id\n", ",Yard,600,1\n", ",Yard,1200,,0,1\n");
    assertThat(as.apply("html").out())
        .contains("Depots: <bdi>Yard</bdi>", "3.2 h", "Leaves at 22:50");
  }

  @Test
  void aDepotThatIsUnknownOrNotReachedIsRefusedByName() {
    assertThat(fleet(ONE_WAY, "--depot", "Aldre").err())
        .contains("'Aldre' is not a camp", "Did you mean 'Alder'?");
    assertThat(fleet(ONE_WAY, "--depot", "Alder").err())
        .contains("must begin or end at 'Cedar'", "the depot 'Alder'");
    assertThat(fleet(ONE_WAY, "--depot", "50,10", "--empty-runs", "tours").err())
        .contains("no empty run joins the depot '50.0,10.0'");
  }

  @Test
  void aDepotMayBeAStopThatNoTourUsesOrItsPosition() throws IOException {
    Path feed = Files.createDirectory(root.resolve("feed"));
    try (Stream<Path> files = Files.list(TOWN)) {
      for (Path file : files.toList()) {
        Files.copy(file, feed.resolve(file.getFileName()));
      }
    }
    List<String> stops = new ArrayList<>(Files.readAllLines(feed.resolve("stops.txt")));
    assertThat(stops.get(0)).startsWith("stop_id,stop_name,stop_lat,stop_lon");
    String near = String.join(",", List.of(stops.get(1).split(",", -1)).subList(2, 4));
    stops.add("G,Garage," + near);
    Files.write(feed.resolve("stops.txt"), stops);

    Result byName = fleet("", feed, "--empty-runs", "25km/h", "--depot", "garage");

    assertThat(byName.out())
        .startsWith("2 vehicles\nwith")
        .isEqualTo(fleet("", feed, "--empty-runs", "25km/h", "--depot=" + near).out());
  }

  @Test
  void contestInputTakesTheRulesInWholeHours() {
    String contest = "1\n2\n2 1 5\n2 0 3\n1 6 4\n1 3 3\n";

    assertThat(fleet(contest, "--once").out()).isEqualTo("Case #1: 2\n");
    assertThat(fleet(contest, "--once", "--transfer", "1%").out()).isEqualTo("Case #1: 3\n");
    assertThat(fleet(contest, "--depot", "2").err())
        .contains("case 1: a block must begin or end at '1'");
  }

  @Test
  void aResumedBatchNoticesAChangedTableOfTurns() throws IOException {
    Path input = Files.writeString(root.resolve("a.csv"), TABLE);
    Path turns = Files.writeString(root.resolve("turns.csv"), "camp,transfer\nBirch,5m\n");
    Supplier<String> batch =
        () ->
            Result.of(
                    "",
                    "batch",
                    input,
                    "--fleet",
                    "--once",
                    "--transfer",
                    turns,
                    "--resume",
                    "-o",
                    root.resolve("out"))
                .err();

    assertThat(batch.get()).contains("1 solved", "1 vehicle");
    assertThat(batch.get()).contains("1 skipped");
    Files.writeString(turns, "camp,transfer\nBirch,15m\n");
    assertThat(batch.get()).contains("1 solved", "2 vehicles");
  }

  private static Result fleet(String input, Object... options) {
    return Result.of(input, Stream.concat(Stream.of("fleet"), Stream.of(options)).toArray());
  }
}
