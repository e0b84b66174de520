package mountaintour.file;

import dagger.Module;
import mountaintour.file.job.JobModule;

/**
 * Binds every use case to the built-in formats and the file system. To add a format, put this and a
 * module of your own in one component. To replace a part, such as the job store, leave this out and
 * list the other two parts.
 */
@Module(includes = {UseCaseModule.class, FormatsModule.class, JobModule.class})
public final class FileAdapters {
  private FileAdapters() {}
}
