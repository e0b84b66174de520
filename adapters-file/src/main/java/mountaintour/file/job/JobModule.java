package mountaintour.file.job;

import dagger.Module;
import dagger.Provides;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import mountaintour.application.Failures;
import mountaintour.application.port.out.JobStore;

/**
 * The Dagger module that provides the file-based {@link JobStore}, which keeps a batch's results
 * and log in a folder.
 */
@Module
public final class JobModule {
  private JobModule() {}

  @Provides
  static JobStore store() {
    return storeOn(FileSystems.getDefault());
  }

  static JobStore storeOn(FileSystem fileSystem) {
    return (inputs, inputExtensions, output, resultExtension) -> {
      try {
        return FolderBatch.open(fileSystem, inputs, inputExtensions, output, resultExtension);
      } catch (IOException e) {
        throw new IOException(Failures.reason(e), e);
      }
    };
  }
}
