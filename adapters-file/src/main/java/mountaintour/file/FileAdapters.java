package mountaintour.file;

import dagger.Module;
import mountaintour.file.job.JobModule;

/**
 * The Dagger module that binds every use case to the built-in formats and the file system. It
 * combines {@link UseCaseModule}, {@link FormatsModule} and {@link JobModule}.
 *
 * <p>To add a format, list this module and your own module in one component. To replace one of the
 * three modules, such as the job store, list the other two instead of this module.
 */
@Module(includes = {UseCaseModule.class, FormatsModule.class, JobModule.class})
public final class FileAdapters {
  private FileAdapters() {}
}
