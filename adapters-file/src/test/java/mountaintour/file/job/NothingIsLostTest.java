package mountaintour.file.job;

import static mountaintour.application.JobRecord.Status.ERROR;
import static mountaintour.application.JobRecord.Status.SOLVED;
import static mountaintour.file.Run.ANSWERS;
import static mountaintour.file.Run.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.BatchUseCase.Flag;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.application.service.UseCases;
import mountaintour.file.MountainTour;
import mountaintour.file.job.log.JobLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NothingIsLostTest extends BatchFixture {
  @BeforeEach
  void solveOnce() throws IOException {
    write("in/1.in", SAMPLE);
    run();
  }

  @Test
  void aResultThatStillBelongsToItsInputOutlivesAFullDisk() throws IOException {
    assertThat(runOnAFullDisk()).isEqualTo(ERROR);

    assertThat(read("out/1.out")).isEqualTo(ANSWERS);
    assertThat(runOnAFullDisk()).isEqualTo(ERROR);
    assertThat(read("out/1.out")).isEqualTo(ANSWERS);
  }

  @Test
  void aResultThatMayBeStaleIsSetAsideUntilThereIsANewOne() throws IOException {
    write("in/1.in", TABLE);

    assertThat(runOnAFullDisk()).isEqualTo(ERROR);
    assertThat(results()).containsOnly("1.out.stale", JobLog.FILE_NAME);

    assertThat(run(Flag.RESUME)).containsExactly(SOLVED);
    assertThat(results()).containsOnly("1.out", JobLog.FILE_NAME);
  }

  @Test
  void aMistypedOptionSetsAResultAsideAndItsSuccessorHasItsPermissions() throws IOException {
    Path result = root.resolve("out/1.out");
    Files.setPosixFilePermissions(result, PosixFilePermissions.fromString("rw-------"));
    options = options.withRead(options.read().withBase("Harbor"));

    assertThat(run()).containsExactly(Status.FAILED);
    assertThat(read("out/1.out.stale")).isEqualTo(ANSWERS);

    options = SolveOptions.DEFAULT;
    run();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(result)))
        .isEqualTo("rw-------");
  }

  @Test
  void theResultOfAnInputThatHasTurnedBadIsRemoved() throws IOException {
    write("in/1.in", "bad");

    assertThat(run()).containsExactly(Status.FAILED);
    assertThat(results()).containsOnly(JobLog.FILE_NAME);
  }

  @Test
  void theResultOfAnUnreadableInputIsSetAside() throws IOException {
    inputs = List.of("in/1.in");
    Files.delete(root.resolve("in/1.in"));

    assertThat(run()).containsExactly(ERROR);
    assertThat(read("out/1.out.stale")).isEqualTo(ANSWERS);
  }

  @Test
  void everyEditOfAResultIsKeptWhetherItsInputIsThenSolvedOrNot() throws IOException {
    write("out/1.out", "first");
    run();
    write("out/1.out", "second");
    write("in/1.in", "bad");
    run();

    assertThat(read("out/1.out.bak") + read("out/1.out.bak2")).isEqualTo("firstsecond");
  }

  @Test
  void aNewResultHasTheOldOnesPermissions() throws IOException {
    Path result =
        Files.setPosixFilePermissions(
            root.resolve("out/1.out"), PosixFilePermissions.fromString("r--r-----"));
    write("in/1.in", TABLE);
    run();

    assertThat(result).hasContent("7 h");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(result)))
        .isEqualTo("r--r-----");
  }

  @Test
  void aResultCanGoToAFolderOnAnotherFileSystem() throws IOException {
    Path memory = Path.of("/dev/shm");
    assumeTrue(
        Files.isWritable(memory) && !Files.getFileStore(memory).equals(Files.getFileStore(root)));
    Path elsewhere = Files.createTempDirectory(memory, "results");
    try {
      Files.createSymbolicLink(root.resolve("out/a"), elsewhere);
      write("in/a/2.in", SAMPLE);

      assertThat(run()).containsOnly(SOLVED);
      assertThat(elsewhere.toFile().list()).containsExactly("2.out");
    } finally {
      Files.deleteIfExists(elsewhere.resolve("2.out"));
      Files.delete(elsewhere);
    }
  }

  private String[] results() {
    return root.resolve("out").toFile().list();
  }

  private Status runOnAFullDisk() throws IOException {
    SolutionWriter failing =
        new SolutionWriter() {
          @Override
          public String extension() {
            return "out";
          }

          @Override
          public Sink open(OutputStream stream) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    return UseCases.batch(
            MountainTour.create().readers(),
            Map.of("text", failing),
            JobModule.store(),
            (expected, actual) -> Optional.empty())
        .run(
            BatchUseCase.Request.of(List.of(root + "/in"), root + "/out"), (job, done, total) -> {})
        .finished()
        .get(0)
        .status();
  }
}
