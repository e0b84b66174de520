package mountaintour.file.job;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that appears whole or not at all. It is written under a temporary name, which is removed
 * on {@link #close} and when the JVM shuts down.
 */
public final class AtomicFile implements Closeable {
  private final Path temporary;
  private final Path target;
  private final OutputStream stream;

  private AtomicFile(Path temporary, Path target, OutputStream stream) {
    this.temporary = temporary;
    this.target = target;
    this.stream = stream;
  }

  /** Starts a file that will replace {@code target}, or what it links to, with its permissions. */
  public static AtomicFile replacing(Path target) throws IOException {
    boolean exists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
    Path real = exists ? target.toRealPath() : target.toAbsolutePath();
    Path folder = Objects.requireNonNull(real.getParent());
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(folder.toString());
    }
    if (!Files.isWritable(folder) || (exists && !Files.isWritable(real))) {
      throw new AccessDeniedException(target.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    AtomicFile file = via(folder.resolve(".mountain-tour-" + unique + ".tmp"), real);
    PosixFileAttributeView old = Files.getFileAttributeView(real, PosixFileAttributeView.class);
    if (exists && old != null) {
      Files.setPosixFilePermissions(file.temporary, old.readAttributes().permissions());
    }
    return file;
  }

  static AtomicFile via(Path temporary, Path target) throws IOException {
    return new AtomicFile(temporary, target, TemporaryFiles.create(temporary));
  }

  /** The file's content, unbuffered. */
  public OutputStream stream() {
    return stream;
  }

  /** Makes the file appear. */
  public void commit() throws IOException {
    stream.close();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    TemporaryFiles.forget(temporary);
  }

  /** Drops the file unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      TemporaryFiles.delete(temporary);
    }
  }
}
