package mountaintour.file.job;

import static java.util.Objects.requireNonNull;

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

/**
 * The output folder of a batch, locked for as long as this object is open. This class distinguishes
 * two kinds of file in the folder. Results that a batch wrote may be replaced or removed, whereas
 * the user's own files must be kept.
 */
final class OutputFolder implements Closeable {

  private final Path pathAsGiven;
  private final Path root;
  final JobLog log;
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

  /**
   * Finds out whether this file system ignores letter case and Unicode normalization in file names.
   * It creates a temporary file and looks for it under other spellings.
   */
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

  Path resolve(Path relativePath) {
    return root.resolve(relativePath);
  }

  /**
   * Returns the text that identifies {@code file} in the batch's log. This is the file's path
   * relative to the output folder, or its absolute path if the file is on another drive.
   */
  String logKey(Path file) {
    boolean sameDrive = Objects.equals(root.getRoot(), file.getRoot());
    return FileNames.toText(sameDrive ? root.relativize(file) : file);
  }

  /**
   * Returns the path of {@code file} as messages should show it, such as {@code results/a.out}. The
   * path starts with the output folder exactly as the user typed it.
   */
  String displayName(Path file) {
    return FileNames.toText(pathAsGiven.resolve(root.relativize(file)));
  }

  /**
   * Converts a path as written in the batch's log back to an absolute path. This is the inverse of
   * {@link #logKey}.
   */
  Path resolveLogKey(String key) throws IOException {
    return root.resolve(FileNames.toPath(root.getFileSystem(), key)).normalize();
  }

  /**
   * Returns a key for comparing file names. Two names have equal keys exactly if they refer to the
   * same file on this file system, which may ignore letter case or Unicode normalization.
   */
  Object fileIdentity(Path name) {
    if (!ignoresCase && !ignoresNormalForm) {
      return name;
    }
    String text = FileNames.toText(name);
    text = ignoresNormalForm ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    return ignoresCase ? text.toLowerCase(Locale.ROOT) : text;
  }

  /**
   * Records that the batch reads {@code input}, so that no result overwrites that file. The input's
   * file of expected answers is protected too, and so are the user's other files in the same
   * folder.
   */
  void protectInput(Path input) throws IOException {
    for (Path path : List.of(input, Files.isSymbolicLink(input) ? realPath(input) : input)) {
      inputs.add(path);
      holdsInputsByFolder.put(requireNonNull(path.getParent()), true);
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

  /**
   * Returns whether the log shows that an earlier batch wrote a result at this path, even if the
   * file has since been changed or deleted.
   */
  private boolean isLogged(Path file) {
    return log.lastEntry(logKey(file)).isPresent();
  }

  /**
   * Remembers that this batch has written the file {@code result}, so that the batch does not later
   * overwrite or delete it. Symbolic links are resolved, so the file is recognised under any of its
   * names.
   */
  void markPublished(Path result) throws IOException {
    publishedResults.add(realPath(result));
  }

  boolean isPublished(Path file) throws IOException {
    return publishedResults.contains(realPath(file));
  }

  /** Returns whether a batch wrote {@code file} and its content has not changed since. */
  boolean isUnchangedResult(Path file) throws IOException {
    return findLogEntry(file).isPresent();
  }

  /**
   * Returns the log entry of the latest batch that wrote {@code file} exactly as it is now. Returns
   * empty if no batch wrote the file, or if the file has been edited since.
   */
  Optional<LogEntry> findLogEntry(Path file) throws IOException {
    return isLogged(file) && Files.isRegularFile(file)
        ? log.lastEntry(logKey(file), digest(file))
        : Optional.empty();
  }

  /**
   * Returns whether the existing {@code file} may be the user's own, and so must not be
   * overwritten. Every file in a folder that holds inputs counts as the user's, unless a batch
   * wrote the file and nobody has edited it since.
   */
  boolean mayBeUserFile(Path file) throws IOException {
    return holdsInputs(requireNonNull(file.getParent()).toRealPath()) && !isUnchangedResult(file);
  }

  /**
   * Starts a temporary file in the output folder. Committing the returned file moves it to the path
   * {@code result}.
   */
  StagedFile stageResult(Path result) throws IOException {
    if (closed) {
      throw new IOException("the batch has ended");
    }
    String name = temporaryName(Integer.toString(temporaryFileCount.incrementAndGet()));
    return StagedFile.withTemporaryPath(root.resolve(name), result);
  }

  /**
   * Deletes the temporary files of results that were never moved into place, including files left
   * by an earlier batch that was killed.
   */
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
            files
                .filter(file -> inputExtensions.contains(FileNames.extension(file)))
                .anyMatch(file -> !isLogged(file) && !SummaryFile.isSummary(file));
      }
      holdsInputsByFolder.put(folder, known);
    }
    return known;
  }

  private static String temporaryName(String id) {
    return ".batch-" + id + ".tmp";
  }

  private static Path realPath(Path file) throws IOException {
    // Only regular files are resolved, because a link such as /dev/fd/63 leads to a pipe that has
    // no path.
    return Files.isRegularFile(file) ? file.toRealPath() : file;
  }
}
