package mountaintour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolvedCase;
import mountaintour.file.MountainTour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A warning reaches everyone who sees the answer. */
class WarningsTest {
  private static final String CLEAN = "from,to,departure,arrival,status\nA,A,6:00,7:00,fine\n";
  private static final String DOUBTFUL = CLEAN + "A,A,6:30,7:30,<Cancelled>\n";
  private static final String WARNING = "this row says '<Cancelled>'";

  @TempDir private Path root;

  @ParameterizedTest
  @ValueSource(strings = {"solve", "fleet", "validate"})
  void onlyAWarningFailsTheRunAndOnlyOnRequest(String command) {
    Result warned = Result.of(DOUBTFUL, command);

    assertThat(warned.exitCode()).isZero();
    assertThat(warned.err()).contains("<stdin>:3: warning: " + WARNING);
    assertThat(Result.of(DOUBTFUL, command, "--fail-on-warning").exitCode()).isEqualTo(1);
    assertThat(Result.of(CLEAN, command, "--fail-on-warning").exitCode()).isZero();
  }

  @Test
  void verifyFailsOnRequestToo() throws IOException {
    Path routes =
        Files.writeString(root.resolve("routes"), Result.of(DOUBTFUL, "-f", "json").out());

    assertThat(Result.of(DOUBTFUL, "verify", "-", routes).exitCode()).isZero();
    assertThat(Result.of(DOUBTFUL, "verify", "-", routes, "--fail-on-warning").exitCode())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "fleet"})
  void thePageAndJsonShowTheWarning(String command) {
    assertThat(Result.of(DOUBTFUL, command, "-f", "html").out())
        .contains("Warning, line 3:", "&lt;Cancelled&gt;")
        .doesNotContain("<Cancelled>");
    assertThat(Result.of(DOUBTFUL, command, "-f", "json").out())
        .contains("\"warnings\":[{\"line\":3,\"message\":\"" + WARNING);
    assertThat(Result.of(CLEAN, command, "-f", "html").out()).doesNotContain("Warning");
  }

  @Test
  void theLibrarysCaseCarriesTheWarning() throws Exception {
    Path file = Files.writeString(root.resolve("a.csv"), DOUBTFUL);

    List<SolvedCase> answers =
        MountainTour.create().ask(file, ReadOptions.DEFAULT, Question.FLEET, note -> {});

    assertThat(answers.get(0).solved().warnings())
        .singleElement()
        .extracting(Note::message)
        .asString()
        .startsWith(WARNING);
  }

  @Test
  void aBatchLogsItAndAResumedOneStillShowsItOrFailsForIt() throws IOException {
    Path in = Files.createDirectory(root.resolve("in"));
    Files.writeString(in.resolve("a.csv"), DOUBTFUL);
    Files.writeString(in.resolve("b.csv"), CLEAN);

    assertThat(batch("--fleet").err()).contains("2 solved, 0 failed, 0 skipped; 1 with warnings");
    assertThat(root.resolve("out/batch-log.jsonl"))
        .content()
        .containsPattern("\"warnings\":\"[^\"]*:3: warning: " + WARNING);

    assertThat(batch("--fleet").exitCode()).isZero();
    assertThat(Files.readAllLines(root.resolve("all.csv")).get(1))
        .contains(",skipped,")
        .containsPattern("warning: this row says .*\",,,$");

    assertThat(batch("--fleet", "--fail-on-warning").exitCode()).isEqualTo(1);
    assertThat(Files.readAllLines(root.resolve("all.csv")))
        .satisfiesExactly(
            header -> assertThat(header).contains(",notes,warnings,"),
            row -> assertThat(row).contains(",failed,", WARNING),
            row -> assertThat(row).contains(",skipped,"));
  }

  @Test
  void aSummaryFromBeforeTheColumnOfWarningsIsStillKnownAsOne() throws IOException {
    Path in = Files.createDirectory(root.resolve("in"));
    Files.writeString(in.resolve("a.csv"), CLEAN);
    Files.writeString(
        in.resolve("old.csv"),
        "input,case,status,unit,total,lower_bound,optimal,vehicles,empty_running,error,notes\n");

    assertThat(batch().err()).contains("1 solved, 0 failed");
  }

  private Result batch(String... flags) {
    List<Object> args =
        new ArrayList<>(
            List.of(
                "batch",
                root.resolve("in"),
                "-o",
                root.resolve("out"),
                "--resume",
                "--summary",
                root.resolve("all.csv")));
    args.addAll(List.of(flags));
    return Result.of("", args.toArray());
  }
}
