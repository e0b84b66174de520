package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mountaintour.cli.Result.ANSWERS;
import static mountaintour.cli.Result.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mountaintour.cli.console.StandardStreams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static final Path FERRIES = Result.ROOT.resolve("examples/ferries.csv");
  private static final Path FEED = Result.ROOT.resolve("examples/town-feed");

  @TempDir private Path folder;

  @Test
  void standardInputAFileAndTheSolveCommandGiveTheSameAnswers() throws IOException {
    String sample = Files.readString(SAMPLE);

    assertThat(
            List.of(
                Result.of(sample),
                Result.of(sample, "-"),
                Result.of("", SAMPLE),
                Result.of("", "solve", SAMPLE)))
        .containsOnly(new Result(0, ANSWERS, ""));
  }

  @Test
  void badInputIsExitOneWithItsFileAndLine() {
    Result result = Result.of("1\n2\n2 24 5\n");

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err())
        .startsWith("<stdin>:3: case 1, tour 1: the hour is 24")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --format xml                      | Give one of csv, html, itinerary, json, text
          --input-format xml                | Give one of contest, csv, gtfs, xlsx
          --formt json                      | --format
          --transfer 40                     | --transfer: '40' is not a duration
          --start 25:00                     | --start:
          --encoding runes                  | 'runes' is not an encoding
          --work-limit -1                   | work limit is -1
          -o new/                           | is not a file name
          --date 1.4.2025                   | is not a date such as
          --date 2025-04-01 --week 20250401 | not both
          --columns from                    | is not in the form from=Origin
          --within -1                       | within is -1
          fleet --empty-runs 25             | Give tours, a file, or a speed
          fleet --empty-runs 0km/h          | the speed is 0.0
          --format json fleet a.csv         | before its options: mountain-tour fleet --format json a.csv
          --format json fleet               | before its options: mountain-tour fleet --format json
          --resume batch in                 | before its options: mountain-tour batch --resume in
          batch in --all-formats --input-format csv | not both
          batch                             | PATH
          batch in --jobs 0                 | jobs is 0
          verify - -                        | only one
          generate --cases 1 --camps 1      | camps is 1
          generate --cases 1 --camps 2 --shape x | random, many-loops, ties
          """)
  void wrongUsageIsExitTwo(String args, String message) {
    Result result = Result.of("", (Object[]) args.split(" "));

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message, "--help");
  }

  @Test
  void anExtensionPicksTheReaderButContestInputMayHaveAny() throws IOException {
    assertThat(Result.of("", Files.writeString(folder.resolve("a.zip"), "cut")).err())
        .doesNotContain("number of cases");
    assertThat(Result.of("", Files.copy(SAMPLE, folder.resolve("a.csv"))))
        .isEqualTo(new Result(0, ANSWERS, ""));
  }

  @Test
  void anUnreadableFileIsExitThree() {
    assertThat(Result.of("", "gone.in"))
        .isEqualTo(new Result(3, "", "mountain-tour: gone.in: no such file or folder\n"));
    assertThat(Result.of("", folder).err()).contains("batch");
  }

  @Test
  void helpListsTheCommandsAndRegisteredFormatsWithExamples() {
    assertThat(Result.of("", "--help").out())
        .contains(
            "batch",
            "csv, html, itinerary, json, text",
            "Examples:",
            "or: mountain-tour COMMAND",
            "MOUNTAIN_TOUR_PLUGINS");
    assertThat(Result.of("", "help", "batch")).isEqualTo(Result.of("", "batch", "-h"));
  }

  @Test
  void anOutputFileIsReplacedOnlyByAnswers() throws IOException {
    Path output = folder.resolve("answers");

    assertThat(Result.of("", SAMPLE, "-o", output)).isEqualTo(new Result(0, "", ""));
    assertThat(Result.of("nonsense", "-o", output).exitCode()).isEqualTo(1);
    assertThat(Result.of("", output, "-o", output).exitCode()).isEqualTo(2);

    assertThat(output).hasContent(ANSWERS);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aTerminalIsToldThatTheProgramWaitsForInput() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    Main.run(
        new StandardStreams(InputStream.nullInputStream(), err, new PrintStream(err), true, true));

    assertThat(err.toString(UTF_8)).startsWith("mountain-tour: waiting for input");
  }

  @Test
  void validateListsEveryProblemAndKnowsTheKattisCodes() throws IOException {
    String bad = Files.readString(SAMPLE).replace(" 24", " 0");

    assertThat(Result.of(bad, "validate", "-", SAMPLE))
        .returns(1, Result::exitCode)
        .returns(SAMPLE + ": valid, 2 cases\n", Result::out)
        .returns(8L, result -> result.err().lines().count());
    assertThat(Result.of(bad, "validate", "--kattis").exitCode()).isEqualTo(43);
    assertThat(Result.of("", "validate", "--kattis", "--strict", SAMPLE).exitCode()).isEqualTo(42);
  }

  @Test
  void aTimetableIsNeverStrictlyValid() {
    assertThat(
            Result.of("", "validate", "--strict", "--kattis", "--input-format=csv", FERRIES)
                .exitCode())
        .isEqualTo(43);
  }

  @Test
  void validateSaysWhichColumnWasReadAsWhat() {
    assertThat(Result.of("", "validate", FERRIES))
        .returns(0, Result::exitCode)
        .extracting(Result::err)
        .asString()
        .contains("from = 'from', to = 'to'");
  }

  @Test
  void aRouteWithEmptyRunsVerifiesOnlyWithThem() {
    String route = Result.of("", FEED, "--empty-runs=15mph", "--format=json").out();

    assertThat(Result.of(route, "verify", FEED, "-", "--empty-runs=15mph").out())
        .startsWith("Case #1: optimal");
    assertThat(Result.of(route, "verify", FEED, "-").err()).contains("try --empty-runs 25km/h\n");
  }

  @Test
  void aBadFileOfRunsIsNamedAndAChangedOneIsNoticedByResume() throws IOException {
    Path runs =
        Files.writeString(folder.resolve("runs.csv"), "from,to,duration\nHarbour,Seal Rock,soon\n");
    Object[] batch = {
      "batch", FERRIES, "--fleet", "--resume", "--empty-runs", runs, "--out", folder.resolve("out")
    };
    assertThat(Result.of("", batch))
        .returns(1, Result::exitCode)
        .extracting(Result::err)
        .asString()
        .startsWith(runs + ":2: duration");

    Files.writeString(runs, "from,to,duration\nHarbour,Seal Rock,1h\n");
    Result.of("", batch);
    assertThat(Result.of("", batch).err()).contains("1 skipped");
    Files.writeString(runs, "from,to,duration\nHarbour,Seal Rock,2h\n");
    assertThat(Result.of("", batch).err()).contains("1 solved");
  }

  @Test
  void theOutputMayBeNeitherTheFileOfRunsNorAFileOfTheFeed() throws IOException {
    Path runs = Files.writeString(folder.resolve("runs.csv"), "from,to,duration\nA,B,1h\n");
    Path trips = Files.writeString(folder.resolve("trips.txt"), "mine");

    assertThat(Result.of("", FERRIES, "--empty-runs", runs, "-o", runs).err())
        .contains("is the input");
    assertThat(Result.of("", "fleet", folder, "-o", trips).err()).contains("is the input");
  }

  @Test
  void aDisconnectedTimetableIsValidOnlyForAFleet() {
    String pieces = "from,to,departure,arrival\nA,A,6:00,7:00\nB,B,6:00,7:00\n";

    assertThat(Result.of(pieces, "validate").exitCode()).isEqualTo(1);
    assertThat(Result.of(pieces, "validate", "--fleet").exitCode()).isZero();
  }

  @Test
  void theRoutesOfGeneratedInputVerifyUnlessOneIsMissing() {
    Path input = folder.resolve("hard.in");
    Result.of("", "generate", "--cases=3", "--camps=50", "--shape=many-loops", "-o", input);
    String routes = Result.of("", input, "--format", "json").out();

    assertThat(Result.of(routes, "verify", input, "-").exitCode()).isZero();
    assertThat(Result.of(routes.substring(routes.indexOf('\n')), "verify", input, "-"))
        .returns(1, Result::exitCode)
        .matches(result -> result.out().startsWith("Case #1: no route given\nCase #2: optimal"));
  }

  @Test
  void aBatchWithoutInputKeepsThePathApartFromTheFullStop() {
    Result result = Result.of("", "batch", folder.resolve("."), "--out", folder.resolve("results"));

    assertThat(result.err()).contains("no input found in '" + folder.resolve(".") + "'. A folder");
  }

  @Test
  void aBatchFailsWithoutInputOrWithABadFile() throws IOException {
    Object[] batch = {"batch", folder, "--out", folder.resolve("results")};
    assertThat(Result.of("", batch))
        .returns(1, Result::exitCode)
        .matches(result -> result.err().contains("no input"));
    Files.copy(SAMPLE, folder.resolve("2.in"));
    assertThat(Result.of("", batch).exitCode()).isZero();
    Files.writeString(folder.resolve("1.in"), "bad");

    Result result = Result.of("", batch);

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err())
        .contains("1.in:1: ", "1 solved, 1 failed, 0 skipped; slowest ", "; elapsed ");
  }
}
