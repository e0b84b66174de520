package mountaintour.file.job;

import static mountaintour.application.JobRecord.Status.FAILED;
import static mountaintour.application.JobRecord.Status.SKIPPED;
import static mountaintour.application.JobRecord.Status.SOLVED;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import com.google.common.jimfs.PathNormalization;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.JobRecord;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.service.UseCases;
import mountaintour.file.MountainTour;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The path rules of Windows and macOS, on file systems in memory. */
class OtherSystemsTest {
  private FileSystem files;

  @Test
  void inputsOnTwoDrivesAreSolvedToAThirdAndResumed() throws IOException {
    files =
        Jimfs.newFileSystem(
            Configuration.windows().toBuilder().setRoots("C:\\", "D:\\", "E:\\").build());
    write("C:\\tromsø\\1.in", Run.SAMPLE);
    write("D:\\tromsø\\1.in", Run.SAMPLE);
    write("C:\\list.txt", "\"D:\\tromsø\\1.in\"\r\n");

    assertThat(run("E:\\out", "C:\\tromsø", "@C:\\list.txt")).containsExactly(SOLVED, SOLVED);
    assertThat(Files.readString(files.getPath("E:\\out\\D\\tromsø\\1.out"))).isEqualTo(Run.ANSWERS);
    assertThat(run("E:\\out", "C:\\tromsø", "@C:\\list.txt")).containsExactly(SKIPPED, SKIPPED);
  }

  @Test
  void oneFileUnderTwoSpellingsIsOneInput() throws IOException {
    files = Jimfs.newFileSystem(Configuration.windows());
    write("C:\\in\\a.in", Run.SAMPLE);

    assertThat(run("C:\\out", "C:\\in\\a.in", "c:\\IN\\A.IN")).containsExactly(SOLVED);
    assertThat(run("C:\\OUT", "C:\\IN\\A.in")).containsExactly(SKIPPED);
  }

  @ParameterizedTest
  @CsvSource({"a.in, A.csv", "\u00e9.in, e\u0301.csv"})
  void resultsThatWouldBeOneFileOnAMacBothFail(String one, String other) throws IOException {
    files =
        Jimfs.newFileSystem(
            Configuration.osX().toBuilder()
                .setNameDisplayNormalization(PathNormalization.NONE)
                .build());
    write("/in/" + one, Run.SAMPLE);
    write("/in/" + other, Run.SAMPLE);

    assertThat(run("/out", "/in")).containsExactly(FAILED, FAILED);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(files.getPath(name).getParent());
    Files.writeString(files.getPath(name), text);
  }

  private List<JobRecord.Status> run(String output, String... inputs) throws IOException {
    MountainTour tool = MountainTour.create();
    BatchUseCase.Request request =
        new BatchUseCase.Request(
            List.of(inputs), output, SolveOptions.DEFAULT, 2, Set.of(BatchUseCase.Flag.RESUME));
    return UseCases.batch(
            tool.readers(),
            tool.writers(),
            JobModule.storeOn(files),
            (expected, actual) -> Optional.empty())
        .run(request, (job, done, total) -> {})
        .finished()
        .stream()
        .map(JobRecord::status)
        .toList();
  }
}
