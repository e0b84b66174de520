package mountaintour.file.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import mountaintour.application.contract.JobStoreContract;
import mountaintour.application.port.out.JobStore;
import org.junit.jupiter.api.io.TempDir;

class FolderStoreTest extends JobStoreContract {
  @TempDir private Path folder;

  @Override
  protected JobStore store() {
    return JobModule.store();
  }

  @Override
  protected String addInput(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  @Override
  protected String output() {
    return folder.resolve("results").toString();
  }

  @Override
  protected Optional<String> result(String name) throws IOException {
    Path result = Path.of(output(), name);
    return Files.exists(result) ? Optional.of(Files.readString(result)) : Optional.empty();
  }
}
