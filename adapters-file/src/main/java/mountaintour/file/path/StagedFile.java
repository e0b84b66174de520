package mountaintour.file.path;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/**
 * An output file that appears either complete or not at all. It is written under a temporary name,
 * and renamed by {@link #commit()}.
 *
 * <p>An uncommitted file is deleted on {@link #close}, or when the JVM shuts down. If the JVM is
 * killed first, the temporary file remains until {@link #replacing} is next called for a file in
 * the same folder.
 */
public final class StagedFile implements Closeable {
  private final Path temporary;
  private final Path target;
  private final FileChannel channel;
  private final OutputStream stream;

  private StagedFile(Path temporary, Path target, FileChannel channel) throws IOException {
    this.temporary = temporary;
    this.target = target;
    this.channel = channel;
    stream = Channels.newOutputStream(channel);
    copyPermissions(target, Set.of(OWNER_READ, OWNER_WRITE));
  }

  /**
   * Starts a file that will replace {@code target} and keep its permissions. If {@code target} is a
   * symbolic link, the file that it points to is replaced.
   */
  public static StagedFile replacing(Path target) throws IOException {
    boolean exists = Files.exists(target, LinkOption.NOFOLLOW_LINKS);
    Path real = exists ? target.toRealPath() : target.toAbsolutePath();
    Path folder = Objects.requireNonNull(real.getParent());
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(folder.toString());
    }
    if (!Files.isWritable(folder) || (exists && !Files.isWritable(real))) {
      throw new AccessDeniedException(target.toString());
    }
    return createBeside(real);
  }

  /**
   * Returns whether {@code path} is a device, a pipe or a file descriptor, which can be written to
   * but not replaced.
   */
  public static boolean isDevice(Path path) {
    String name = path.toString();
    return name.startsWith("/dev/std")
        || name.startsWith("/dev/fd/")
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /**
   * Starts writing a file at the path {@code temporary}, which is moved to {@code target} on
   * commit. If the JVM is killed before then, the temporary file remains, and the caller must
   * delete it on a later run.
   */
  public static StagedFile withTemporaryPath(Path temporary, Path target) throws IOException {
    return new StagedFile(temporary, target, TemporaryFiles.create(temporary));
  }

  private static StagedFile createBeside(Path target) throws IOException {
    TemporaryFiles.LockedFile file =
        TemporaryFiles.createLocked(Objects.requireNonNull(target.getParent()));
    return new StagedFile(file.path(), target, file.channel());
  }

  /** Returns the unbuffered stream to which the file's content is written. */
  public OutputStream stream() {
    return stream;
  }

  /**
   * Moves the finished file to its target path. If a file already exists there, the new content is
   * first flushed to the disk, so that a crash cannot lose both versions.
   */
  public void commit() throws IOException {
    commit(target);
  }

  /**
   * Moves the finished file to its target path, and gives it the permissions of the old file that
   * it replaces.
   *
   * @param predecessor where the old file is now, for example under a backup name. If there is no
   *     file at this path, no permissions are copied.
   */
  public void commit(Path predecessor) throws IOException {
    if (Files.exists(predecessor)) {
      flushToDisk();
      copyPermissions(predecessor, Set.of());
    }
    try {
      Files.move(temporary, target, ATOMIC_MOVE, REPLACE_EXISTING);
      TemporaryFiles.unregister(temporary);
    } catch (AtomicMoveNotSupportedException e) {
      commitAcrossFileSystems(predecessor, e);
    }
    close();
  }

  /** Closes the file, and deletes it unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      TemporaryFiles.delete(temporary);
    }
  }

  private void flushToDisk() throws IOException {
    if (channel.isOpen()) {
      channel.force(/* metaData= */ true);
      return;
    }
    try (FileChannel reopened = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
      reopened.force(/* metaData= */ true);
    }
  }

  private void commitAcrossFileSystems(Path predecessor, AtomicMoveNotSupportedException failure)
      throws IOException {
    if (Objects.equals(temporary.getParent(), target.getParent())) {
      throw failure;
    }
    try (StagedFile copy = createBeside(target)) {
      Files.copy(temporary, copy.stream());
      copy.commit(predecessor);
    }
  }

  /**
   * Gives the temporary file the permissions of {@code predecessor}, plus {@code extraPermissions}.
   * Does nothing unless {@code predecessor} is a regular file with POSIX permissions.
   */
  private void copyPermissions(Path predecessor, Set<PosixFilePermission> extraPermissions)
      throws IOException {
    PosixFileAttributeView attributes =
        Files.getFileAttributeView(predecessor, PosixFileAttributeView.class);
    if (attributes != null && Files.isRegularFile(predecessor)) {
      Set<PosixFilePermission> permissions =
          new HashSet<>(attributes.readAttributes().permissions());
      permissions.addAll(extraPermissions);
      Files.setPosixFilePermissions(temporary, permissions);
    }
  }
}
