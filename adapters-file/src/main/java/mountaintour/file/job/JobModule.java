package mountaintour.file.job;

import dagger.Module;
import dagger.Provides;
import mountaintour.application.port.out.JobStore;

/** Registers the job store that keeps batches in folders. */
@Module
public final class JobModule {
  private JobModule() {}

  @Provides
  static JobStore store() {
    return FolderBatch::open;
  }
}
