package mountaintour.file.job;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import mountaintour.file.path.StagedFile;

/**
 * An output file that appears either complete or not at all. Programs that use this library can
 * write their own results with it.
 *
 * <p>The content goes to a temporary file until {@link #commit} is called. An uncommitted temporary
 * file is deleted by {@link #close} or when the JVM shuts down. If the process is killed first, the
 * temporary file is deleted when another {@code AtomicFile} is created in the same folder.
 */
public final class AtomicFile implements Closeable {
  private final StagedFile file;

  private AtomicFile(StagedFile file) {
    this.file = file;
  }

  /**
   * Starts a file that will create or replace {@code target}. If {@code target} is a symbolic link,
   * the file that it points to is replaced. The new file keeps the permissions of the file that it
   * replaces.
   *
   * @throws IOException if the temporary file cannot be created
   */
  public static AtomicFile replacing(Path target) throws IOException {
    return new AtomicFile(StagedFile.replacing(target));
  }

  /** Returns the unbuffered stream to which the file's content is written. */
  public OutputStream stream() {
    return file.stream();
  }

  /**
   * Moves the finished file to its target path. If a file already exists there, the new content is
   * first flushed to the disk, so that a crash cannot lose both versions.
   *
   * @throws IOException if the file cannot be written or moved
   */
  public void commit() throws IOException {
    file.commit();
  }

  /** Deletes the temporary file, unless it has been committed. */
  @Override
  public void close() throws IOException {
    file.close();
  }
}
