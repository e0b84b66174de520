package mountaintour.file.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir private Path folder;

  @Test
  void aFileThatIsNotCommittedLeavesTheOldOneAndNothingElse() throws IOException {
    Path target = Files.writeString(folder.resolve("a"), "old");
    try (AtomicFile file = AtomicFile.replacing(target)) {
      file.stream().write('n');
    }
    assertThat(target).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void aLinkAndThePermissionsSurvive() throws IOException {
    Path target = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
    try (AtomicFile file =
        AtomicFile.replacing(Files.createSymbolicLink(folder.resolve("b"), target))) {
      file.stream().write('n');
      file.commit();
    }
    assertThat(target).hasContent("n");
    assertThat(Files.getPosixFilePermissions(target)).hasSize(2);
  }
}
