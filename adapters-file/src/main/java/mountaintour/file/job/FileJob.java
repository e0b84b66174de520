package mountaintour.file.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.JobRecord;
import mountaintour.application.port.out.JobStore;
import mountaintour.file.job.input.Input;
import mountaintour.file.job.log.LogEntry;
import mountaintour.file.path.FileNames;
import mountaintour.file.path.InputPaths;
import mountaintour.file.path.StagedFile;
import mountaintour.file.path.TemporaryFiles;
import org.jspecify.annotations.Nullable;

/** One input file and its result. */
final class FileJob implements JobStore.Job {
  private final ResultPlace place;
  private final Input input;
  private final Path result;
  private final OutputFolder folder;
  private final List<String> notes = new ArrayList<>();
  private @Nullable Unpublished unpublished;
  private boolean opened;

  private record Unpublished(StagedFile file, DigestOutputStream content) {}

  FileJob(ResultPlace place) {
    this.place = place;
    input = place.input();
    result = place.path();
    folder = place.folder();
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
    if (isPipe() && input.found()) {
      throw new IOException("a pipe or device, which might never end; name it to have it read");
    }
    if (isPipe() && opened) {
      throw new IOException("a pipe cannot be read again with more memory; try --jobs 1");
    }
    opened = true;
    try {
      return InputPaths.open(input.path());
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
  public String placeOfExpected() {
    return "a .ans or .out file beside it";
  }

  /** A pipe has none, since comparing it with its last run would use it up. */
  @Override
  public Optional<JobRecord> lastRun() throws IOException {
    return isPipe() || place.conflict().isPresent()
        ? Optional.empty()
        : folder.entryOf(result).map(LogEntry::record);
  }

  @Override
  public OutputStream newResult() throws IOException {
    dropUnpublished();
    StagedFile file = folder.start(result);
    unpublished = new Unpublished(file, OutputFolder.digesting(file.stream()));
    return unpublished.content();
  }

  @Override
  public void publish(JobRecord record) throws IOException, InputException {
    Unpublished next = Objects.requireNonNull(unpublished);
    unpublished = null;
    try (StagedFile file = next.file()) {
      Optional<String> conflict = place.conflict();
      if (conflict.isPresent()) {
        throw refusal(conflict.get());
      }
      String digest = OutputFolder.digest(next.content());
      boolean same = Files.isRegularFile(result) && digest.equals(OutputFolder.digest(result));
      if (Files.exists(result) && folder.isUsers(result)) {
        if (!same) {
          throw refusal("would overwrite a file that batch did not write");
        }
        log(record, ""); // the user's file says the same, and stays the user's
        return;
      }
      // Logged first, so that no crash can leave a result that the log does not know.
      log(record, digest);
      if (!same) {
        Path parent = Objects.requireNonNull(result.getParent());
        if (!Files.isDirectory(parent)) {
          Files.createDirectories(parent);
        }
        place.keepUnknownFile(notes::add);
        file.commit(place.predecessor());
      }
      folder.published(result);
      place.removeOlderResults();
    }
  }

  @Override
  public void skip(JobRecord record) throws IOException {
    dropUnpublished();
    log(record, folder.entryOf(result).map(LogEntry::digest).orElse(""));
    folder.published(result);
  }

  @Override
  public void fail(JobRecord record) throws IOException {
    TemporaryFiles.requireRunning();
    dropUnpublished();
    boolean outdated =
        record.status() == JobRecord.Status.FAILED
            && folder
                .entryOf(result)
                .filter(old -> record.hasOtherInputThan(old.record()))
                .isPresent();
    place.withdraw(/* mayBeRight= */ !outdated, notes::add);
    log(record, "");
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private boolean isPipe() {
    Path path = input.path();
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  private void dropUnpublished() throws IOException {
    if (unpublished != null) {
      unpublished.file().close();
      unpublished = null;
    }
  }

  private InputException refusal(String reason) {
    return new InputException(
        0, "its result " + folder.key(result) + " " + reason + "; rename one or change --out");
  }

  private void log(JobRecord record, String digest) throws IOException {
    folder.log().append(new LogEntry(record, folder.key(input.path()), folder.key(result), digest));
  }
}
