package mountaintour.cli;

import static mountaintour.cli.Result.ANSWERS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in unfriendly places, and batches beside pipes and limits. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherIT {
  private static final Result SOLVED = new Result(0, ANSWERS, "");
  private static Installation installation;

  @TempDir private Path folder;

  @BeforeAll
  static void install(@TempDir Path place) throws Exception {
    installation = Installation.in(place);
  }

  @Test
  void itRunsUnderAPathWithAColon() throws Exception {
    assertThat(run("cp -R \"${mt%/bin/*}\" a:b && a:b/bin/mountain-tour \"$sample\""))
        .isEqualTo(SOLVED);
  }

  @Test
  void aJvmThatCannotStartIsExitThree() throws Exception {
    assertThat(run("JAVA_OPTS=-Xmx1k \"$mt\" \"$sample\""))
        .returns(3, Result::exitCode)
        .returns("", Result::out)
        .extracting(Result::err)
        .asString()
        .startsWith("mountain-tour: the JVM cannot start");
  }

  @Test
  void withoutAHomeItMakesNoCache() throws Exception {
    Result traced = run("unset HOME XDG_CACHE_HOME && sh -x \"$mt\" \"$sample\"");

    assertThat(traced.out()).isEqualTo(ANSWERS);
    assertThat(traced.err()).doesNotContain("/.cache");
  }

  @Test
  void anArchiveThatFoundNoRoomIsMadeOnceThereIs() throws Exception {
    String script =
        """
        export XDG_CACHE_HOME="$PWD/cache"
        (ulimit -f 2000 && "$mt" --version) > /dev/null
        "$mt" "$sample" && test -s cache/*/archive.*/classes.jsa
        """;

    assertThat(run(script)).isEqualTo(SOLVED);
  }

  @Test
  void aPipeInAFolderFailsByNameAndANamedOneIsRead() throws Exception {
    Result result =
        run(
            """
        mkdir in && cp "$sample" in/1.in && mkfifo in/2.in
        cat "$sample" | "$mt" batch in /dev/fd/0 --resume
        cat results/0.out results/1.out
        """);

    assertThat(result.out()).isEqualTo(ANSWERS.repeat(2));
    assertThat(result.err()).contains("in/2.in: this is a pipe", "2 solved, 1 failed");
  }

  @Test
  void aRerunThatCannotWriteKeepsTheResult() throws Exception {
    Result result =
        run(
            """
        "$mt" generate --cases 9 --camps 999 -o 1.in && "$mt" batch 1.in -f json && cp results/1.jsonl before
        (ulimit -f 100 && "$mt" batch 1.in -f json)
        echo $? && cmp before results/1.jsonl
        """);

    assertThat(result).returns(0, Result::exitCode).returns("3\n", Result::out);
  }

  @Test
  void everyLibraryHasItsLicenceInThePackageAndInTheJar() throws Exception {
    Path licences = installation.home().resolve("licenses");
    String index = Files.readString(licences.resolve("README.txt"));

    assertThat(installation.home().resolve("lib").toFile().list())
        .filteredOn(jar -> !jar.startsWith("mountain-tour"))
        .allSatisfy(jar -> assertThat(index).contains(jar.replace(".jar", "")));
    try (ZipFile jar = new ZipFile("target/mountain-tour.jar")) {
      assertThat(Pattern.compile("\\w+\\.txt").matcher(index).results().map(name -> name.group()))
          .contains("bsd_3.txt", "epl_v2.txt")
          .allMatch(
              name ->
                  Files.exists(licences.resolve(name))
                      && jar.getEntry("META-INF/licenses/" + name) != null);
    }
  }

  private Result run(String script) throws Exception {
    return installation.run(folder, script);
  }
}
