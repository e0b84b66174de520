package mountaintour.file.job;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mountaintour.file.job.input.BatchInput;
import mountaintour.file.job.log.JobLog;
import mountaintour.file.job.log.LogEntry;
import mountaintour.file.path.FileNames;

/**
 * The path of one input's result, with the rules for handling any file that is already at that
 * path.
 *
 * @param clashingInput the name of another input that would have the same result path, if there is
 *     one
 */
record ResultLocation(
    BatchInput input, Path path, Optional<String> clashingInput, OutputFolder folder) {
  // An old result that may no longer match its input is kept with this suffix.
  private static final String STALE_SUFFIX = ".stale";

  /**
   * Returns the reason why the result must not be written to this path, such as {@code would
   * overwrite the job log}, or empty if the path can be used.
   */
  Optional<String> findConflict() throws IOException {
    if (clashingInput.isPresent()) {
      return Optional.of("would also be the result of " + clashingInput.get());
    }
    if (folder.logKey(path).equalsIgnoreCase(JobLog.FILE_NAME)) {
      return Optional.of("would overwrite the job log");
    }
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    if (folder.isInput(path)) {
      return Optional.of("would overwrite an input or its expected answers");
    }
    if (folder.isPublished(path)) {
      return Optional.of("is, through a link, the result of another input");
    }
    Optional<LogEntry> last = folder.log.lastEntry(folder.logKey(path));
    if (last.isPresent()) {
      Path source = folder.resolveLogKey(last.get().source());
      boolean isSameInput =
          source.equals(input.path())
              || (Files.exists(source) && source.toRealPath(NOFOLLOW_LINKS).equals(input.path()));
      // If the input that produced the old result is also in this batch, it now has another result
      // path, so this path is free.
      if (!isSameInput && Files.exists(source) && !folder.isInput(source)) {
        return Optional.of("is the result of " + FileNames.toText(source) + " from an earlier run");
      }
    }
    return Optional.empty();
  }

  /**
   * Backs up any file that is already at the result path, by adding {@code .bak} to its name. An
   * unedited result of an earlier batch needs no backup, and is left as it is.
   *
   * @param notes receives a message for the user if a file is renamed
   */
  void backUpUnknownFile(Consumer<String> notes) throws IOException {
    if (Files.exists(path, NOFOLLOW_LINKS)
        && !Files.isDirectory(path)
        && !folder.isUnchangedResult(path)) {
      notes.accept(renameWithSuffix(path, ".bak") + ", since it is not as batch wrote it");
    }
  }

  /**
   * Removes the old results of an input that has failed, so that they cannot be mistaken for
   * current ones.
   *
   * @param keepAsStale true to keep the old results by adding {@code .stale} to their names, or
   *     false to delete them. Pass true if the results may still be correct.
   * @param notes receives a message for each renamed file
   */
  void withdrawResults(boolean keepAsStale, Consumer<String> notes) throws IOException {
    List<Path> results = findResultsElsewhere();
    if (Files.isRegularFile(path) && findConflict().isEmpty() && !folder.mayBeUserFile(path)) {
      backUpUnknownFile(notes);
      if (Files.exists(path)) {
        results.add(path);
      }
    }
    for (Path result : results) {
      if (keepAsStale) {
        notes.accept(renameWithSuffix(result, STALE_SUFFIX) + ", since its input failed this time");
      } else {
        Files.deleteIfExists(result);
      }
    }
  }

  /**
   * Returns the path of the old result, so that the new result can be given the same file
   * permissions. If the old result is not at its usual path, a failed run may have renamed it, so
   * this returns a path such as {@code a.out.stale}. That file may not exist either.
   */
  Path permissionsSource() {
    return Files.exists(path) ? path : FileNames.withSuffix(path, STALE_SUFFIX);
  }

  /**
   * Deletes this input's outdated results, once a new result has been written. These are the
   * results that earlier runs wrote to other paths, and any old result that a failed run renamed to
   * end in {@code .stale}.
   */
  void removeOlderResults() throws IOException {
    for (Path result : findResultsElsewhere()) {
      Files.delete(result);
    }
    Path stale = FileNames.withSuffix(path, STALE_SUFFIX);
    if (Files.isRegularFile(stale)
        && folder.log.lastEntry(folder.logKey(path), OutputFolder.digest(stale)).isPresent()) {
      Files.delete(stale);
    }
  }

  /**
   * Finds this input's old results that lie elsewhere in the output folder. For example, {@code
   * batch tests} writes a result to {@code a/1.out}, but {@code batch tests/a} writes the same
   * result to {@code 1.out}. Only unedited results in the current output format are returned.
   */
  private List<Path> findResultsElsewhere() throws IOException {
    List<Path> results = new ArrayList<>();
    for (String key : folder.log.resultsOf(folder.logKey(input.path()))) {
      Path earlier = folder.resolveLogKey(key);
      if (FileNames.extension(earlier).equals(FileNames.extension(path))
          && !earlier.equals(path)
          && !folder.isPublished(earlier)
          && !folder.isInput(earlier)
          && folder.isUnchangedResult(earlier)) {
        results.add(earlier);
      }
    }
    return results;
  }

  /**
   * Renames {@code file} by appending {@code suffix}, plus a number if that name is taken. Returns
   * a message that tells the user the new name.
   */
  private String renameWithSuffix(Path file, String suffix) throws IOException {
    Path renamed = Files.move(file, FileNames.findUnusedName(file, suffix));
    return "renamed " + folder.displayName(file) + " to " + folder.displayName(renamed);
  }
}
