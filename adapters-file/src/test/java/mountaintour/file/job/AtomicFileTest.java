package mountaintour.file.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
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

  @Test
  void aFileIsOnTheDiskBeforeItReplacesAnother() throws IOException {
    Path target = Files.writeString(folder.resolve("a"), "old");
    try (Recording recording = new Recording();
        AtomicFile file = AtomicFile.replacing(target)) {
      recording.enable("jdk.FileForce").withoutThreshold();
      recording.start();
      file.stream().close();
      file.commit();
      recording.dump(folder.resolve("events"));
    }

    assertThat(RecordingFile.readAllEvents(folder.resolve("events")))
        .anyMatch(event -> event.getString("path").endsWith(".tmp"));
  }

  @Test
  void theFileOfAKilledRunGoesWithTheNextButOneInUseStays() throws IOException {
    Path abandoned = Files.createFile(folder.resolve(".mountain-tour-1.tmp"));
    try (AtomicFile first = AtomicFile.replacing(folder.resolve("a"));
        AtomicFile second = AtomicFile.replacing(folder.resolve("b"))) {
      assertThat(abandoned).doesNotExist();
      second.commit();
      first.commit();
    }
    assertThat(folder.toFile().list()).containsOnly("a", "b");
  }
}
