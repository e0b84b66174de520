package mountaintour.file.job;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Files that must not outlive the JVM, even when Ctrl-C stops it. */
final class TemporaryFiles {
  private static final Logger LOG = LoggerFactory.getLogger(TemporaryFiles.class);
  private static final Set<Path> LIVE = new HashSet<>();
  private static boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::deleteAll));
  }

  private TemporaryFiles() {}

  static synchronized OutputStream create(Path path) throws IOException {
    requireRunning();
    OutputStream stream = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
    LIVE.add(path);
    return stream;
  }

  /** Throws if the JVM is shutting down, when writes fail through no fault of their own. */
  static synchronized void requireRunning() throws InterruptedIOException {
    if (stopping) {
      throw new InterruptedIOException("interrupted");
    }
  }

  static synchronized void forget(Path path) {
    LIVE.remove(path);
  }

  static synchronized void delete(Path path) throws IOException {
    if (LIVE.remove(path)) {
      Files.deleteIfExists(path);
    }
  }

  private static synchronized void deleteAll() {
    stopping = true;
    for (Path path : List.copyOf(LIVE)) {
      try {
        delete(path);
      } catch (IOException e) {
        LOG.debug("could not delete {}", path, e);
      }
    }
  }
}
