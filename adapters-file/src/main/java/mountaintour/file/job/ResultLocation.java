package mountaintour.file.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mountaintour.file.job.input.BatchInput;
import mountaintour.file.job.log.JobLog;
import mountaintour.file.job.log.LogEntry;
import mountaintour.file.path.FileNames;

/** Where an input's result goes, and what happens to a file that is already there. */
record ResultLocation(
    BatchInput input, Path path, Optional<String> clashingInput, OutputFolder folder) {
  // An old result that may no longer belong to its input is kept with this ending.
  private static final String STALE_SUFFIX = ".stale";

  /** Why the place is not this input's to use, if it is not. */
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
    Optional<LogEntry> last = folder.log().lastEntry(folder.logKey(path));
    if (last.isPresent()) {
      Path source = folder.resolveLogKey(last.get().source());
      boolean isSameInput =
          source.equals(input.path())
              || (Files.exists(source)
                  && source.toRealPath(LinkOption.NOFOLLOW_LINKS).equals(input.path()));
      // Another input of this batch is no rival, so it has been given another place.
      if (!isSameInput && Files.exists(source) && !folder.isInput(source)) {
        return Optional.of("is the result of " + FileNames.toText(source) + " from an earlier run");
      }
    }
    return Optional.empty();
  }

  /** Renames whatever is in the place, unless its content shows that a batch wrote it. */
  void backUpUnknownFile(Consumer<String> notes) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        && !Files.isDirectory(path)
        && !folder.isUnchangedResult(path)) {
      notes.accept(renameWithSuffix(path, ".bak") + ", since it is not as batch wrote it");
    }
  }

  /**
   * Takes the input's results out of use, and keeps them under another name if they may be right.
   */
  void withdrawResults(boolean keepAsStale, Consumer<String> notes) throws IOException {
    List<Path> results = findResultsElsewhere();
    if (Files.isRegularFile(path) && findConflict().isEmpty() && !folder.isUserFile(path)) {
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

  /** The file whose permissions a new result takes, if it exists. */
  Path permissionsSource() {
    return Files.exists(path) ? path : FileNames.withSuffix(path, STALE_SUFFIX);
  }

  /** Removes what a new result supersedes. */
  void removeOlderResults() throws IOException {
    for (Path result : findResultsElsewhere()) {
      Files.delete(result);
    }
    Path stale = FileNames.withSuffix(path, STALE_SUFFIX);
    if (Files.isRegularFile(stale)
        && folder.log().lastEntry(folder.logKey(path), OutputFolder.digest(stale)).isPresent()) {
      Files.delete(stale);
    }
  }

  /** A run that mirrored from another folder left this input's result in another place. */
  private List<Path> findResultsElsewhere() throws IOException {
    List<Path> results = new ArrayList<>();
    for (String key : folder.log().resultsOf(folder.logKey(input.path()))) {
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

  /** Says what it did. */
  private String renameWithSuffix(Path file, String suffix) throws IOException {
    Path renamed = Files.move(file, FileNames.findUnusedName(file, suffix));
    return "renamed " + folder.displayName(file) + " to " + folder.displayName(renamed);
  }
}
