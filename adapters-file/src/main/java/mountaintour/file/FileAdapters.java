package mountaintour.file;

import dagger.Module;
import mountaintour.file.job.JobModule;

/**
 * The Dagger module that binds every use case to the built-in formats and the file system. It
 * combines {@link UseCaseModule}, {@link FormatsModule} and {@link JobModule}.
 *
 * <p>To add a format, list both this module and your own module in your Dagger component. To
 * replace one of the three modules, do not list this module. List your replacement and the other
 * two modules instead.
 */
@Module(includes = {UseCaseModule.class, FormatsModule.class, JobModule.class})
public final class FileAdapters {
  private FileAdapters() {}
}
