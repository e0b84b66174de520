package mountaintour.file.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.util.Objects;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.JobRecord;
import mountaintour.application.port.out.JobStore;
import org.jspecify.annotations.Nullable;

/** One input file and its result. */
final class FileJob implements JobStore.Job {

  private final Input input;
  private final Path result;
  private final Optional<String> rival;
  private final OutputFolder folder;
  private @Nullable Unpublished unpublished;

  private record Unpublished(AtomicFile file, DigestOutputStream content) {}

  /** {@code rival} names another input of the batch that would have the same result. */
  FileJob(Input input, Path result, Optional<String> rival, OutputFolder folder) {
    this.input = input;
    this.result = result;
    this.rival = rival;
    this.folder = folder;
  }

  @Override
  public String name() {
    return input.name();
  }

  @Override
  public long size() {
    try {
      return Files.size(input.path());
    } catch (IOException e) {
      return 0; // opening it will say why
    }
  }

  @Override
  public InputStream openInput() throws IOException {
    try {
      return Files.newInputStream(input.path());
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(name());
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(name());
    }
  }

  @Override
  public Optional<InputStream> openExpected() throws IOException {
    for (Path answers : FileNames.answersBeside(input.path())) {
      if (Files.isRegularFile(answers) && !folder.isResult(answers)) {
        return Optional.of(Files.newInputStream(answers));
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<JobRecord> lastRun() throws IOException {
    Optional<LogEntry> last = lastEntry();
    boolean intact =
        last.isPresent()
            && Files.isRegularFile(result)
            && conflict().isEmpty()
            && last.get().digest().equals(OutputFolder.digest(result));
    return intact ? last.map(LogEntry::record) : Optional.empty();
  }

  @Override
  public OutputStream newResult() throws IOException {
    AtomicFile file = folder.start(result);
    unpublished = new Unpublished(file, OutputFolder.digesting(file.stream()));
    return unpublished.content();
  }

  @Override
  public void publish(JobRecord record) throws IOException, InputException {
    Unpublished next = Objects.requireNonNull(unpublished);
    unpublished = null;
    try (AtomicFile file = next.file()) {
      Optional<String> conflict = conflict();
      if (conflict.isPresent()) {
        throw refusal(conflict.get());
      }
      String digest = OutputFolder.digest(next.content());
      if (Files.exists(result) && folder.isUsers(result)) {
        if (!digest.equals(OutputFolder.digest(result))) {
          throw refusal("would overwrite a file that batch did not write");
        }
        log(record, ""); // the user's file says the same, and stays the user's
        return;
      }
      Path parent = Objects.requireNonNull(result.getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      keepIfUnknown(digest);
      // Logged first, so that no crash can leave a result that the log does not know.
      log(record, digest);
      file.commit();
      folder.published(result);
      removeResultsElsewhere();
    }
  }

  @Override
  public void skip(JobRecord record) throws IOException {
    log(record, lastEntry().orElseThrow().digest());
    folder.published(result);
  }

  @Override
  public void fail(JobRecord record) throws IOException {
    TemporaryFiles.requireRunning();
    if (unpublished != null) {
      unpublished.file().close();
      unpublished = null;
    }
    if (Files.isRegularFile(result) && conflict().isEmpty() && !folder.isUsers(result)) {
      keepIfUnknown("");
      Files.deleteIfExists(result);
    }
    removeResultsElsewhere();
    log(record, "");
  }

  /**
   * Renames a file that is in the result's place, unless a batch wrote it or it has this digest.
   */
  private void keepIfUnknown(String digest) throws IOException {
    if (!Files.isRegularFile(result)
        || folder.isLogged(result)
        || digest.equals(OutputFolder.digest(result))) {
      return;
    }
    String extension = FileNames.extension(result);
    Path kept = FileNames.withExtension(result, extension + ".bak");
    for (int copy = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); copy++) {
      kept = FileNames.withExtension(result, extension + ".bak" + copy);
    }
    Files.move(result, kept);
  }

  /** A run that mirrored from another folder left this input's result in another place. */
  private void removeResultsElsewhere() throws IOException {
    for (String key : folder.log().results(folder.key(input.path()))) {
      Path earlier = folder.resolve(FileNames.path(key));
      boolean sameFormat = FileNames.extension(earlier).equals(FileNames.extension(result));
      if (sameFormat
          && !folder.isPublished(earlier)
          && !folder.isInput(earlier)
          && folder.isResult(earlier)) {
        Files.delete(earlier);
      }
    }
  }

  /** Why the result's place is not this input's to use, if it is not. */
  private Optional<String> conflict() throws IOException {
    if (rival.isPresent()) {
      return Optional.of("would also be the result of " + rival.get());
    }
    if (folder.key(result).equalsIgnoreCase(JobLog.NAME)) {
      return Optional.of("would overwrite the job log");
    }
    if (!Files.exists(result)) {
      return Optional.empty();
    }
    if (folder.isInput(result)) {
      return Optional.of("would overwrite an input or its expected answers");
    }
    if (folder.isPublished(result)) {
      return Optional.of("is, through a link, the result of another input");
    }
    Optional<LogEntry> last = lastEntry();
    if (last.isPresent()) {
      Path source = folder.resolve(FileNames.path(last.get().source())).normalize();
      if (!source.equals(input.path()) && Files.exists(source)) {
        return Optional.of("is the result of " + FileNames.text(source) + " from an earlier run");
      }
    }
    return Optional.empty();
  }

  private InputException refusal(String reason) {
    return new InputException(
        0, "its result " + folder.key(result) + " " + reason + "; rename one or change --out");
  }

  private Optional<LogEntry> lastEntry() {
    return folder.log().last(folder.key(result));
  }

  private void log(JobRecord record, String digest) throws IOException {
    folder.log().append(new LogEntry(record, folder.key(input.path()), folder.key(result), digest));
  }
}
