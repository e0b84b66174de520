package mountaintour.cli;

import static mountaintour.cli.Result.ANSWERS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.Writer;
import java.nio.file.Path;
import mountaintour.application.Failures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PackageIT {
  private static final Result SOLVED = new Result(0, ANSWERS, "");
  private static Installation installation;

  @TempDir private Path folder;

  @BeforeAll
  static void install(@TempDir Path place) throws Exception {
    installation = Installation.in(place);
  }

  @Test
  void theJarRunsByItself() throws Exception {
    String java = "\"$JAVA_HOME/bin/java\" -jar \"$target/mountain-tour.jar\"";

    assertThat(run(java + " < \"$sample\"")).isEqualTo(SOLVED);
    assertThat(run(java + " --version").out())
        .isEqualTo("mountain-tour " + System.getProperty("version") + "\n");
  }

  @Test
  void theLauncherRunsThroughLinksAndWithoutACache() throws Exception {
    assertThat(run("ln -s \"$mt\" a && mkdir d && ln -s ../a d/b && d/b < \"$sample\""))
        .isEqualTo(SOLVED);
    assertThat(run("XDG_CACHE_HOME=/dev/null/none \"$mt\" < \"$sample\"")).isEqualTo(SOLVED);
  }

  @Test
  void aDamagedArchiveChangesNothing() throws Exception {
    String script =
        """
        "$mt" --version > /dev/null
        for archive in "$XDG_CACHE_HOME"/*/archive.*/classes.jsa; do
          head -c 999999 "$archive" > cut && mv -f cut "$archive" && touch -r "$archive.date" "$archive"
        done
        "$mt" < "$sample" && rm -r "$XDG_CACHE_HOME"
        """;

    assertThat(run(script)).isEqualTo(SOLVED);
  }

  @Test
  void completionAndManPagesKnowTheCommands() {
    Path share = installation.home().resolve("share");

    assertThat(share.resolve("bash-completion/completions/mountain-tour"))
        .content()
        .contains("--fail-fast", "itinerary");
    assertThat(share.resolve("man/man1/mountain-tour-batch.1"))
        .content()
        .contains("resume")
        .doesNotContainPattern("(?<!\\\\)\\*")
        .doesNotContain("not packaged");
  }

  @Test
  void logsGoToStandardErrorAndOnlyWhenAsked() throws Exception {
    Result verbose = run("\"$mt\" --verbose \"$sample\"");

    assertThat(verbose.out()).isEqualTo(ANSWERS);
    assertThat(verbose.err()).contains("case 2: 4 camps");
    assertThat(run("JAVA_OPTS=-Xlog:class+load:file=loaded \"$mt\" < \"$sample\""))
        .isEqualTo(SOLVED);
    assertThat(folder.resolve("loaded"))
        .content()
        .contains("mountaintour")
        .doesNotContain("picocli", "logback");
  }

  @Test
  void anAnswerComesBeforeTheInputEnds() throws Exception {
    Process process = installation.start(folder, "exec \"$mt\"");
    try (Writer in = process.outputWriter()) {
      in.write("2\n2\n2 1 5\n2 0 3\n1 4 4\n1 6 3\n");
      in.flush();
      assertThat(process.inputReader().readLine()).isEqualTo("Case #1: 32");
    }
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void inputAndRoutesCanComeThroughPipes() throws Exception {
    String script =
"""
mkfifo input && { cat "$sample" > input & }
"$mt" "$sample" --format json | "$mt" verify input -
""";

    assertThat(run(script).out()).endsWith("Case #2: optimal, 192 hours\n");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    assertThat(
            run(
                "\"$mt\" generate --cases 2000000000 --camps 9 | { \"$mt\"; echo $? >&2; } | head -c 5"))
        .isEqualTo(new Result(0, "Case ", "0\n"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsExitThree() throws Exception {
    assertThat(run("\"$mt\" \"$sample\" > /dev/full"))
        .isEqualTo(new Result(3, "", "mountain-tour: standard output: No space left on device\n"));
  }

  @Test
  void aHugeCountInTheHeaderTakesNoMemory() throws Exception {
    Result result = run("printf '1\\n9000000\\n2 1 5\\n' | JAVA_OPTS=-Xmx48m \"$mt\"");

    assertThat(result.err()).startsWith("<stdin>:3: case 1: the input ends");
  }

  @Test
  void runningOutOfMemoryIsOneLine() throws Exception {
    assertThat(
            run(
                "\"$mt\" generate --cases 1 --camps 600000 -o big && JAVA_OPTS=-Xmx16m \"$mt\" big"))
        .isEqualTo(
            new Result(
                3,
                "",
                "mountain-tour: "
                    + Failures.OUT_OF_MEMORY
                    + ", for example with JAVA_OPTS=-Xmx2g\n"));
  }

  @Test
  void namesThatAreNotAsciiWorkInTheCLocale() throws Exception {
    String script =
        """
        mkdir 'in é' && cp "$sample" 'in é/峠 1.in' && cp -r 'in é' in
        "$mt" 'in é/峠 1.in'
        "$mt" batch 'in é' --out 'out é' 2> /dev/null && cat 'out é/峠 1.out'
        "$JAVA_HOME/bin/java" -jar "$target/mountain-tour.jar" batch in 2> /dev/null && cat 'results/峠 1.out'
        """;

    assertThat(run(script)).isEqualTo(new Result(0, ANSWERS.repeat(3), ""));
  }

  @Test
  void aWriteThatFailsInABatchLeavesNoPartOfAResult() throws Exception {
    Result result =
        run(
            """
            "$mt" generate --cases 9 --camps 999 -o 1.in && cp "$sample" 2.in
            ulimit -f 64 && "$mt" batch . --format json
            """);

    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(folder.resolve("results").toFile().list())
        .containsOnly("2.jsonl", "batch-log.jsonl");
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "TERM"})
  void aBatchKeepsOthersOutAndAfterASignalIsResumed(String signal) throws Exception {
    // The second input is a pipe that nobody writes to, so the batch waits there.
    run("cp \"$sample\" 1.in && mkfifo 2.in && cp \"$sample\" 3.in");
    Process batch = installation.start(folder, "exec \"$mt\" batch ./1.in ./2.in ./3.in");
    assertThat(batch.errorReader().readLine()).startsWith("solved  ./1.in");
    assertThat(run("\"$mt\" batch 3.in"))
        .returns(3, Result::exitCode)
        .matches(second -> second.err().contains("another batch"));

    run("kill -s " + signal + " " + batch.pid());
    batch.waitFor();

    File results = folder.resolve("results").toFile();
    assertThat(results.list())
        .filteredOn(name -> !(signal.equals("KILL") && name.endsWith(".tmp")))
        .containsOnly("1.out", "batch-log.jsonl");
    assertThat(run("rm 2.in && cp 1.in 2.in && \"$mt\" batch . --resume").err())
        .contains("2 solved, 0 failed, 1 skipped");
    assertThat(results.list()).containsOnly("1.out", "2.out", "3.out", "batch-log.jsonl");
  }

  private Result run(String script) throws Exception {
    return installation.run(folder, script);
  }
}
