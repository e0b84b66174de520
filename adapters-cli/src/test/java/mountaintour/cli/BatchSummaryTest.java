package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A batch over a mixed folder, as its user sees it. */
class BatchSummaryTest {
  private static final String TABLE = "from,to,departure,arrival\nA,B,6:00,7:00\nB,A,8:00,9:00\n";
  private static final String HEADER =
      "input,case,status,unit,total,lower_bound,optimal,vehicles,empty_running,error,notes,warnings,dates,unshifted,differs";

  @TempDir private Path root;

  @Test
  void theSummaryHasARowForEachCaseAndEachFailure() throws IOException {
    write("in/1.in", Files.readString(Result.SAMPLE));
    write("in/2.csv", TABLE);
    write("in/3.in", "1\n2\n2 24 5\n");

    Result result = batch("--summary", root.resolve("all.csv"));

    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).containsPattern("2.csv \\(1 case, .*\\): 9 h\n");
    assertThat(rows("all.csv"))
        .hasSize(5)
        .startsWith(
            HEADER,
            "in/1.in,1,solved,hour,32,32,true,,0,,,,,,",
            "in/1.in,2,solved,hour,192,192,true,,0,,,,,,",
            "in/2.csv,1,solved,second,32400,32400,true,,0,,,,,,");
    assertThat(rows("all.csv").get(4)).startsWith("in/3.in,,failed,,,,,,,\"in/3.in:3: ");
  }

  @Test
  void aResumedBatchHasEveryAnswerAndDoesNotReadItsSummary() throws IOException {
    write("in/few.csv", TABLE);
    write("in/many.in", "101\n" + "1\n1 0 5\n1 5 5\n".repeat(101));
    batch("--fleet");

    batch("--fleet", "--resume", "--summary", root.resolve("in/all.csv"));
    assertThat(rows("in/all.csv"))
        .hasSize(103)
        .contains(
            "in/few.csv,1,skipped,second,,,,1,0,,,,,,", "in/many.in,101,solved,hour,,,,1,0,,,,,,");

    assertThat(batch("--fleet", "--resume", "--summary", root.resolve("in/all.csv")).exitCode())
        .isZero();
    assertThat(rows("in/all.csv"))
        .hasSize(103)
        .contains("in/many.in,101,skipped,hour,,,,1,0,,,,,,");
  }

  @Test
  void usersTextStaysTextInTheSummary() throws IOException {
    write("in/a;=1+1.csv", TABLE);

    batch("--summary", root.resolve("all.csv"));

    assertThat(rows("all.csv").get(1)).startsWith("in/a;'=1+1.csv,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"in/a.csv", "in/a.ans", "out/a.csv", "out/batch-log.jsonl", "gone/a.csv", "in"})
  void aSummaryThatWouldDoHarmOrFailIsRefusedFirst(String file) throws IOException {
    Path input = write("in/a.csv", TABLE);

    assertThat(batch("--format", "csv", "--summary", root.resolve(file)).exitCode()).isEqualTo(3);

    assertThat(input).hasContent(TABLE);
    assertThat(root.resolve("out/a.csv")).doesNotExist();
  }

  @Test
  void feedsAreNamedWhenPassedOverAndEachGetsAResultWhenTaken() throws IOException {
    write("in/city.2025.csv", TABLE);
    copyFeed("in/city.2023");
    copyFeed("in/city.2024");
    write("in/city.2025.xlsx", TABLE);
    write("in/~$city.2025.xlsx", "");

    assertThat(batch().err())
        .contains(
            "passed over in/city.2023, in/city.2024. Use --input-format gtfs",
            "passed over in/city.2025.xlsx. Use --input-format xlsx");

    Result all = batch("--all-formats", "--fleet", "--empty-runs", "tours");
    assertThat(all.err()).doesNotContain("passed over").contains("4 solved");
    assertThat(root.resolve("out").toFile().list())
        .contains("city.2023.out", "city.2024.out", "city.2025.out", "city.2025.xlsx.out");
  }

  @Test
  void aFileInTheSummarysPlaceIsKeptUnlessItIsASummary() throws IOException {
    write("in/a.csv", TABLE);
    Path mine = write("mine.csv", TABLE);

    assertThat(batch("--summary", mine).err()).contains("kept mine.csv as mine.csv.bak");
    assertThat(batch("--summary", mine).err()).doesNotContain("kept");
    assertThat(root.resolve("mine.csv.bak")).hasContent(TABLE);
    assertThat(batch("--summary", "-").out()).isEqualTo(Files.readString(mine));
  }

  @Test
  void aFeedsFolderAndTheTablesInAndBesideItAreAllTaken() throws IOException {
    copyFeed("in/city");
    write("in/city/extra.csv", TABLE);
    batch("--all-formats", "--fleet", "--empty-runs", "tours");
    write("in/city.csv", TABLE);

    assertThat(batch("--all-formats", "--fleet", "--empty-runs", "tours").err())
        .contains("3 solved");
    assertThat(root.resolve("out").toFile().list()).contains("city.feed.out", "city.out", "city");
  }

  @Test
  void aRenamedFileIsNamed() throws IOException {
    write("in/a.csv", TABLE);
    write("out/a.out", "mine");

    assertThat(batch().err()).contains("renamed out/a.out to out/a.out.bak");
    assertThat(batch("--base", "Nowhere").err()).contains("renamed out/a.out to out/a.out.stale");
  }

  @Test
  void aFolderThatHoldsOnlyFeedsAndAnOldSummaryGivesItsFeeds() throws IOException {
    copyFeed("in/north");
    copyFeed("in/south");
    batch("--fleet", "--once", "--summary", root.resolve("in/all.csv"));

    assertThat(batch("--fleet", "--once").err()).contains("2 solved").doesNotContain("passed over");
  }

  @Test
  void anOptionForFeedsAddsTheFeedsAndTheSummaryHasTheirDatesAndUnshiftedFleets()
      throws IOException {
    copyFeed("in/city");
    write("in/table.csv", TABLE);
    assertThat(batch("--fleet", "--once").err()).contains("1 solved", "passed over in/city");
    Object[] options = {
      "--fleet",
      "--once",
      "--all-dates",
      "--shift=2m",
      "--resume",
      "--summary",
      root.resolve("all.csv")
    };

    for (String status : List.of("solved", "skipped")) {
      batch(options);

      assertThat(rows("all.csv").get(1))
          .matches("in/city,1," + status + ",.*,\"Mon-Fri from 2027-.* dates\",\\d+,");
    }
  }

  @Test
  void theRowsOfAFileThatFailsItsCheckSayWhichCasesDiffer() throws IOException {
    write("in/1.in", "3\n" + "1\n1 0 5\n1 5 5\n".repeat(3));
    write("in/1.ans", "Case #1: 9\nCase #2: 10\nCase #3: 11\n");

    batch("--check", "--summary", root.resolve("all.csv"));

    assertThat(rows("all.csv"))
        .extracting(row -> row.substring(row.lastIndexOf(',') + 1))
        .containsExactly("differs", "true", "false", "true");
  }

  private Result batch(Object... options) {
    Object[] args =
        Stream.concat(
                Stream.of("batch", root.resolve("in"), "--out", root.resolve("out")),
                Stream.of(options))
            .toArray();
    Result result = Result.of("", args);
    return new Result(result.exitCode(), result.out(), result.err().replace(root + "/", ""));
  }

  private List<String> rows(String file) throws IOException {
    return Files.readString(root.resolve(file)).replace(root + "/", "").lines().toList();
  }

  private void copyFeed(String name) throws IOException {
    try (Stream<Path> files = Files.list(Result.ROOT.resolve("examples/town-feed"))) {
      for (Path file : files.toList()) {
        write(name + "/" + file.getFileName(), Files.readString(file));
      }
    }
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), content);
  }
}
