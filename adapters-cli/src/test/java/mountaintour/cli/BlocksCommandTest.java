package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlocksCommandTest {
  private static final Path FEED = Result.ROOT.resolve("examples/town-feed");

  @TempDir Path folder;

  @Test
  void theCopyIsAFeedWhoseIdsAreKeptTheNextTime() {
    Path copy = folder.resolve("copy.zip");
    Result first = Result.of("", "blocks", FEED, "-o", copy, "--empty-runs", "25km/h");
    Result second =
        Result.of(
            "",
            "blocks",
            copy,
            "-o",
            folder.resolve("again.zip"),
            "--empty-runs",
            "25km/h",
            "--fail-on-warning");

    assertThat(first.out()).contains("blocks  vehicles  fewest").endsWith("the fewest.\n");
    assertThat(second).returns(0, Result::exitCode).returns(first.out(), Result::out);
    assertThat(second.err()).contains("kept the block_id of 2 trips");
    assertThat(folder.resolve("again.zip")).hasSameBinaryContentAs(copy);
  }

  @Test
  void theOutputReplacesNoInput() throws IOException {
    Path zip = folder.resolve("feed.zip");
    Result.of("", "blocks", FEED, "-o", zip);
    Path trips = Files.writeString(folder.resolve("trips.txt"), "trip_id");
    Path runs =
        Files.writeString(folder.resolve("runs.csv"), "from,to,duration\nHarbour,Market,5m\n");

    assertThat(
            List.of(
                Result.of("", "blocks", zip, "-o", folder.resolve("./feed.zip")),
                Result.of("", "blocks", folder, "-o", trips),
                Result.of("", "blocks", zip, "--empty-runs", runs, "-o", runs)))
        .allSatisfy(
            result -> {
              assertThat(result.exitCode()).isEqualTo(2);
              assertThat(result.err()).contains("is the input");
            });
  }

  @Test
  void anInputThatIsNoFeedLeavesTheOutputAsItWas() throws IOException {
    Path copy = Files.writeString(folder.resolve("copy.zip"), "earlier");
    Result result = Result.of("", "blocks", Result.SAMPLE, "-o", copy);

    assertThat(result).returns(1, Result::exitCode).returns("", Result::out);
    assertThat(result.err()).contains("not a zip");
    assertThat(copy).hasContent("earlier");
  }

  @Test
  void theTableGoesToStandardErrorIfTheZipGoesToStandardOutput() {
    Result result = Result.of("", "blocks", FEED, "-o", "-");

    assertThat(result.out()).startsWith("PK").doesNotContain("fewest");
    assertThat(result.err()).contains("fewest");
  }

  @Test
  void oneDateCannotBeChosen() {
    assertThat(Result.of("", "blocks", FEED, "-o", "-", "--date", "2030-01-07").exitCode())
        .isEqualTo(2);
  }
}
