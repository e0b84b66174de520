package mountaintour.file.path;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Creates and tracks temporary files, and deletes any that remain when the JVM shuts down,
 * including after Ctrl-C.
 */
public final class TemporaryFiles {
  private static final Logger LOG = LoggerFactory.getLogger(TemporaryFiles.class);
  private static final Set<Path> OPEN_PATHS = new HashSet<>();
  private static final String LOCKED_FILE_GLOB = ".mountain-tour-*.tmp";
  private static boolean shuttingDown;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::deleteAll));
  }

  private TemporaryFiles() {}

  /** An open temporary file, whose lock shows other processes that it is in use. */
  record LockedFile(Path path, FileChannel channel) {}

  static synchronized FileChannel create(Path path) throws IOException {
    requireNotShuttingDown();
    FileChannel channel = FileChannel.open(path, CREATE_NEW, WRITE);
    OPEN_PATHS.add(path);
    return channel;
  }

  /**
   * Creates a temporary file in {@code folder}, and locks the file to show other processes that it
   * is in use. First deletes any temporary files that killed processes have left in the folder.
   */
  static synchronized LockedFile createLocked(Path folder) throws IOException {
    removeAbandoned(folder);
    while (true) {
      String id = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path path = folder.resolve(LOCKED_FILE_GLOB.replace("*", id));
      FileChannel channel = create(path);
      try {
        channel.lock();
      } catch (IOException e) {
        LOG.debug(
            "{} has no locks, so its temporary files are never taken for abandoned", folder, e);
      }
      if (Files.exists(path)) { // another process may have deleted it just before the lock
        return new LockedFile(path, channel);
      }
      channel.close();
    }
  }

  private static void removeAbandoned(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, LOCKED_FILE_GLOB)) {
      for (Path file : files) {
        // Closing any channel to a file releases this process's lock, so its own files are skipped.
        if (Files.isRegularFile(file)
            && OPEN_PATHS.stream().noneMatch(own -> own.endsWith(file.getFileName()))) {
          removeIfUnlocked(file);
        }
      }
    } catch (IOException e) {
      LOG.debug("could not search {} for abandoned files", folder, e);
    }
  }

  private static void removeIfUnlocked(Path file) {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      if (channel.tryLock() != null) {
        Files.delete(file);
      }
    } catch (IOException e) {
      LOG.debug("could not remove {}", file, e);
    }
  }

  /**
   * Throws an exception if the JVM is shutting down, for example after Ctrl-C. Shutdown deletes the
   * temporary files, which can make a write fail. Call this after a failed write, so that an
   * interruption is not mistaken for a real failure.
   */
  public static synchronized void requireNotShuttingDown() throws InterruptedIOException {
    if (shuttingDown) {
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Stops tracking {@code path}, so that the file is not deleted at shutdown. */
  public static synchronized void unregister(Path path) {
    OPEN_PATHS.remove(path);
  }

  static synchronized void delete(Path path) throws IOException {
    if (OPEN_PATHS.remove(path)) {
      Files.deleteIfExists(path);
    }
  }

  private static synchronized void deleteAll() {
    shuttingDown = true;
    for (Path path : List.copyOf(OPEN_PATHS)) {
      try {
        delete(path);
      } catch (IOException e) {
        LOG.debug("could not delete {}", path, e);
      }
    }
  }
}
