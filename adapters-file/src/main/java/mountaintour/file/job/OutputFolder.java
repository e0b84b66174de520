package mountaintour.file.job;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import mountaintour.application.digest.Sha256;
import mountaintour.file.job.log.JobLog;
import mountaintour.file.job.log.LogEntry;
import mountaintour.file.path.FileNames;
import mountaintour.file.path.StagedFile;
import mountaintour.file.path.TemporaryFiles;

/** A locked output folder, which knows the files that a batch may replace or remove. */
final class OutputFolder implements Closeable {

  private final Path pathAsGiven;
  private final Path root;
  private final JobLog log;
  private final Set<String> inputExtensions;
  private final Set<Path> inputs = new HashSet<>();
  private final Map<Path, Boolean> holdsInputsByFolder = new ConcurrentHashMap<>();
  private final Set<Path> publishedResults = ConcurrentHashMap.newKeySet();
  private final AtomicInteger temporaryFileCount = new AtomicInteger();

  private boolean ignoresCase;
  private boolean ignoresNormalForm;
  private volatile boolean closed;

  private OutputFolder(Path pathAsGiven, Set<String> inputExtensions) throws IOException {
    this.pathAsGiven = pathAsGiven;
    root = pathAsGiven.toRealPath();
    this.inputExtensions = inputExtensions;
    log = JobLog.open(root);
  }

  /** Learns how this file system compares names, by looking for a file under other spellings. */
  void detectNameComparison() throws IOException {
    String name = temporaryName("\u00e9");
    Path probe = Files.write(resolveLogKey(name), new byte[0]);
    ignoresCase = Files.exists(resolveLogKey(name.replace("batch", "BATCH")));
    ignoresNormalForm = Files.exists(resolveLogKey(temporaryName("e\u0301")));
    Files.delete(probe);
  }

  static OutputFolder open(Path folder, Set<String> inputExtensions) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return new OutputFolder(folder, inputExtensions);
  }

  JobLog log() {
    return log;
  }

  Path resolve(Path relativePath) {
    return root.resolve(relativePath);
  }

  /** What the log calls a file. */
  String logKey(Path file) {
    boolean sameDrive = Objects.equals(root.getRoot(), file.getRoot());
    return FileNames.toText(sameDrive ? root.relativize(file) : file);
  }

  /** What a message calls a file in this folder. */
  String displayName(Path file) {
    return FileNames.toText(pathAsGiven.resolve(root.relativize(file)));
  }

  /** The file that the log calls so. */
  Path resolveLogKey(String key) throws IOException {
    return root.resolve(FileNames.toPath(root.getFileSystem(), key)).normalize();
  }

  /** Equal for two names of results exactly when they would be one file here. */
  Object fileIdentity(Path name) {
    if (!ignoresCase && !ignoresNormalForm) {
      return name;
    }
    String text = FileNames.toText(name);
    text = ignoresNormalForm ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    return ignoresCase ? text.toLowerCase(Locale.ROOT) : text;
  }

  /** Notes an input of this batch, so that neither it nor what lies beside it is lost. */
  void protectInput(Path input) throws IOException {
    for (Path path : List.of(input, Files.isSymbolicLink(input) ? realPath(input) : input)) {
      inputs.add(path);
      holdsInputsByFolder.put(Objects.requireNonNull(path.getParent()), true);
    }
    for (Path answers : FileNames.expectedAnswerPaths(input)) {
      if (Files.isSymbolicLink(answers)) {
        inputs.add(realPath(answers));
      }
    }
  }

  boolean isInput(Path file) throws IOException {
    return inputs.contains(realPath(file));
  }

  /** Whether an earlier batch wrote a file here, whatever has become of it. */
  private boolean isLogged(Path file) {
    return log.lastEntry(logKey(file)).isPresent();
  }

  /** Notes a result of this batch, which links among the folders may give a second name. */
  void markPublished(Path result) throws IOException {
    publishedResults.add(realPath(result));
  }

  boolean isPublished(Path file) throws IOException {
    return publishedResults.contains(realPath(file));
  }

  /** Whether a batch wrote the file, and it has not changed since. */
  boolean isUnchangedResult(Path file) throws IOException {
    return findLogEntry(file).isPresent();
  }

  /** The last entry of a run that wrote this file with the content that it has now. */
  Optional<LogEntry> findLogEntry(Path file) throws IOException {
    return isLogged(file) && Files.isRegularFile(file)
        ? log.lastEntry(logKey(file), digest(file))
        : Optional.empty();
  }

  /** Whether an existing file may be the user's own: it lies among inputs and is no result. */
  boolean isUserFile(Path file) throws IOException {
    return holdsInputs(Objects.requireNonNull(file.getParent()).toRealPath())
        && !isUnchangedResult(file);
  }

  StagedFile stageResult(Path result) throws IOException {
    if (closed) {
      throw new IOException("the batch has ended");
    }
    String name = temporaryName(Integer.toString(temporaryFileCount.incrementAndGet()));
    return StagedFile.withTemporaryPath(root.resolve(name), result);
  }

  /** Removes unpublished results, also those of a run that was killed. */
  void removeTemporaryFiles() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(root, temporaryName("*"))) {
      for (Path file : files) {
        Files.deleteIfExists(file);
        TemporaryFiles.unregister(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    try (log) {
      removeTemporaryFiles();
    }
  }

  static String digest(Path file) throws IOException {
    return Sha256.readToEnd(Sha256.digesting(Files.newInputStream(file)));
  }

  private boolean holdsInputs(Path folder) throws IOException {
    Boolean known = holdsInputsByFolder.get(folder);
    if (known == null) {
      try (Stream<Path> files = Files.list(folder)) {
        known =
            files.anyMatch(
                file ->
                    inputExtensions.contains(FileNames.extension(file))
                        && !isLogged(file)
                        && !SummaryFile.isSummary(file));
      }
      holdsInputsByFolder.put(folder, known);
    }
    return known;
  }

  private static String temporaryName(String id) {
    return ".batch-" + id + ".tmp";
  }

  private static Path realPath(Path file) throws IOException {
    // The link /dev/fd/63 leads to a pipe that has no path.
    return Files.isRegularFile(file) ? file.toRealPath() : file;
  }
}
