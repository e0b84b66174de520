package mountaintour.file.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.JobRecord;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.digest.Sha256;
import mountaintour.application.port.out.JobStore;
import mountaintour.file.job.input.BatchInput;
import mountaintour.file.job.log.LogEntry;
import mountaintour.file.path.FileNames;
import mountaintour.file.path.InputPaths;
import mountaintour.file.path.StagedFile;
import mountaintour.file.path.TemporaryFiles;
import org.jspecify.annotations.Nullable;

/**
 * Manages the files for one input of a batch. It opens the input, and writes the result to a
 * temporary file. It then moves the result into place if solving succeeded, or removes the old
 * result if solving failed.
 */
final class FileJob implements JobStore.Job {
  private final ResultLocation location;
  private final BatchInput input;
  private final Path resultPath;
  private final OutputFolder folder;
  private final List<String> notes = new ArrayList<>();
  private @Nullable StagedResult stagedResult;
  private boolean inputOpened;

  /**
   * A result that is being written to a temporary file, with the digest of the bytes written so
   * far.
   */
  private record StagedResult(StagedFile file, MessageDigest digest) {}

  FileJob(ResultLocation location) {
    this.location = location;
    input = location.input();
    resultPath = location.path();
    folder = location.folder();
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
      return 0; // opening the file will report the failure
    }
  }

  @Override
  public InputStream openInput() throws IOException {
    if (isPipe() && input.foundBySearch()) {
      throw new IOException(
          "this is a pipe or device, which might never end. Name it as an input to have it read.");
    }
    if (isPipe() && inputOpened) {
      throw new IOException("a pipe cannot be read again with more memory. Try --jobs 1");
    }
    inputOpened = true;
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
    for (Path answers : FileNames.expectedAnswerPaths(input.path())) {
      if (Files.isRegularFile(answers) && !folder.isUnchangedResult(answers)) {
        return Optional.of(Files.newInputStream(answers));
      }
    }
    return Optional.empty();
  }

  @Override
  public String placeOfExpected() {
    return "a .ans or .out file beside it";
  }

  /**
   * Returns the log record of the earlier run that wrote this input's result file. Returns empty if
   * the input is a pipe: a pipe can be read only once, so it cannot first be checked for changes
   * and then be solved.
   */
  @Override
  public Optional<JobRecord> lastRun() throws IOException {
    return isPipe() || location.findConflict().isPresent()
        ? Optional.empty()
        : folder.findLogEntry(resultPath).map(LogEntry::record);
  }

  @Override
  public OutputStream newResult() throws IOException {
    discardStagedResult();
    stagedResult = new StagedResult(folder.stageResult(resultPath), Sha256.newDigest());
    return new DigestOutputStream(stagedResult.file().stream(), stagedResult.digest());
  }

  @Override
  public void publish(JobRecord record) throws IOException, InputException {
    StagedResult staged = Objects.requireNonNull(stagedResult);
    stagedResult = null;
    try (StagedFile file = staged.file()) {
      Optional<String> conflict = location.findConflict();
      if (conflict.isPresent()) {
        throw overwriteRefusal(conflict.get());
      }
      String digest = Sha256.finishAsHex(staged.digest());
      boolean unchanged =
          Files.isRegularFile(resultPath) && digest.equals(OutputFolder.digest(resultPath));
      if (Files.exists(resultPath) && folder.mayBeUserFile(resultPath)) {
        if (!unchanged) {
          throw overwriteRefusal("would overwrite a file that batch did not write");
        }
        appendToLog(record, ""); // the user's file has the same content, and remains the user's
        return;
      }
      // Log first, so that a crash cannot leave a result that the log does not list.
      appendToLog(record, digest);
      if (!unchanged) {
        Path parent = Objects.requireNonNull(resultPath.getParent());
        if (!Files.isDirectory(parent)) {
          Files.createDirectories(parent);
        }
        location.backUpUnknownFile(notes::add);
        file.commit(location.permissionsSource());
      }
      folder.markPublished(resultPath);
      location.removeOlderResults();
    }
  }

  @Override
  public void skip(JobRecord record) throws IOException {
    discardStagedResult();
    appendToLog(record, folder.findLogEntry(resultPath).map(LogEntry::digest).orElse(""));
    folder.markPublished(resultPath);
  }

  @Override
  public void fail(JobRecord record) throws IOException {
    TemporaryFiles.requireNotShuttingDown();
    discardStagedResult();
    Optional<LogEntry> last =
        record.status() == Status.FAILED ? folder.findLogEntry(resultPath) : Optional.empty();
    boolean outdated = last.isPresent() && record.hasOtherInputThan(last.get().record());
    location.withdrawResults(/* keepAsStale= */ !outdated, notes::add);
    appendToLog(record, "");
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private boolean isPipe() {
    Path path = input.path();
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  private void discardStagedResult() throws IOException {
    if (stagedResult != null) {
      stagedResult.file().close();
      stagedResult = null;
    }
  }

  private InputException overwriteRefusal(String reason) {
    String format = "its result %s %s. Rename one of the files, or change --out";
    return new InputException(0, format.formatted(folder.logKey(resultPath), reason));
  }

  private void appendToLog(JobRecord record, String digest) throws IOException {
    String source = folder.logKey(input.path());
    folder.log.append(new LogEntry(record, source, folder.logKey(resultPath), digest));
  }
}
