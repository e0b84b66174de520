package mountaintour.file.job.log;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import mountaintour.application.Failures;
import mountaintour.file.path.FileNames;
import mountaintour.file.text.Decoding;

/**
 * The append-only log file in an output folder, in which batches record the outcome of each input.
 * The entries of earlier runs are loaded when the log is opened, and can be looked up.
 *
 * <p>An open log holds a file lock, which keeps other batches out of the folder. The operating
 * system releases the lock even if the process is killed.
 */
public final class JobLog implements Closeable {
  public static final String FILE_NAME = "batch-log.jsonl";

  // The logs that this process has open. Closing any channel to a file releases the process's lock
  // on it, so a log must never be opened twice.
  private static final Set<Path> OPEN_LOGS = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  // These indexes hold only entries of earlier runs, and do not change once loaded.
  private final Map<String, LogEntry> lastByResult = new HashMap<>();
  private final Map<String, List<String>> resultsBySource = new HashMap<>();
  private final Map<String, LogEntry> lastByDigestAndResult = new HashMap<>();

  private JobLog(Path file) throws IOException {
    this.file = file;
    channel = FileChannel.open(file, CREATE, READ, WRITE);
  }

  /**
   * Opens or creates the log in {@code folder}, locks it, and loads its entries.
   *
   * @throws IOException if another batch is using the folder, or the log cannot be read
   */
  public static JobLog open(Path folder) throws IOException {
    Path file = folder.resolve(FILE_NAME);
    if (!OPEN_LOGS.add(file)) {
      throw folderInUse(folder);
    }
    JobLog log = null;
    try {
      log = new JobLog(file);
      // Lock a byte beyond any content, so that systems with mandatory locks still let others read
      // the log.
      if (log.channel.tryLock(Long.MAX_VALUE - 1, 1, /* shared= */ false) == null) {
        throw folderInUse(folder);
      }
      log.load();
      return log;
    } catch (IOException e) {
      if (log != null) {
        log.channel.close();
      }
      OPEN_LOGS.remove(file);
      throw e;
    }
  }

  /** Returns the entry of the latest earlier run that wrote a result at the path {@code result}. */
  public Optional<LogEntry> lastEntry(String result) {
    return Optional.ofNullable(lastByResult.get(result));
  }

  /**
   * Returns the paths of all result files that earlier runs produced from the input file {@code
   * source}, in any output format. A result is left out if another input's result has since
   * replaced it.
   */
  public List<String> resultsOf(String source) {
    return resultsBySource.getOrDefault(source, List.of());
  }

  /**
   * Returns the entry of the latest earlier run that wrote the file {@code result} with content
   * whose SHA-256 digest is {@code digest}.
   */
  public Optional<LogEntry> lastEntry(String result, String digest) {
    return Optional.ofNullable(lastByDigestAndResult.get(digest + result));
  }

  /** Appends an entry to the log. If writing fails, the partly written line is removed. */
  public void append(LogEntry entry) throws IOException {
    long end = channel.position();
    try {
      Channels.newOutputStream(channel).write(entry.toJsonLine());
    } catch (IOException e) {
      channel.truncate(end);
      throw new IOException(FileNames.toText(file) + ": " + Failures.reason(e), e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      OPEN_LOGS.remove(file);
    }
  }

  private void load() throws IOException {
    BufferedReader lines = Decoding.reader(Channels.newInputStream(channel), Optional.empty());
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      LogEntry.parse(line).filter(entry -> !entry.digest().isEmpty()).ifPresent(this::index);
    }
    for (LogEntry entry : lastByResult.values()) {
      resultsBySource.computeIfAbsent(entry.source(), key -> new ArrayList<>()).add(entry.result());
    }
    ByteBuffer lastByte = ByteBuffer.allocate(1);
    if (channel.size() > 0
        && channel.read(lastByte, channel.size() - 1) == 1
        && lastByte.get(0) != '\n') {
      // end a truncated last line, so that the next entry starts on its own line
      Channels.newOutputStream(channel).write('\n');
    }
  }

  private void index(LogEntry entry) {
    lastByResult.put(entry.result(), entry);
    lastByDigestAndResult.put(entry.digest() + entry.result(), entry);
  }

  private static IOException folderInUse(Path folder) {
    return new IOException(
        FileNames.toText(folder) + ": another batch is using this output folder");
  }
}
