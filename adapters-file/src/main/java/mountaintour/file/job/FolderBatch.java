package mountaintour.file.job;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import mountaintour.application.Failures;
import mountaintour.application.port.out.JobStore;
import mountaintour.file.job.input.Input;
import mountaintour.file.job.input.InputFinder;
import mountaintour.file.job.log.JobLog;
import mountaintour.file.path.FileNames;
import mountaintour.file.path.InputPaths;
import mountaintour.file.path.StagedFile;

/**
 * A batch on the file system: finds the inputs, locks the output and gives each input a result.
 *
 * @param left what the search of folders passed over
 * @param lock frees the output folder
 */
record FolderBatch(
    FileSystem files,
    List<JobStore.Job> jobs,
    List<ResultPlace> places,
    List<Path> left,
    Closeable lock)
    implements JobStore.Batch {
  static JobStore.Batch open(
      FileSystem files,
      List<String> arguments,
      Set<String> inputExtensions,
      String output,
      String extension)
      throws IOException {
    Path outputPath = FileNames.path(files, output);
    InputFinder.Found found = InputFinder.find(arguments, inputExtensions, outputPath);
    if (found.inputs().isEmpty()) {
      return new FolderBatch(files, List.of(), List.of(), found.passedOver(), () -> {});
    }
    OutputFolder folder = OutputFolder.open(outputPath, inputExtensions);
    try {
      folder.removeTemporaries();
      folder.probeNames();
      List<Input> inputs = new ArrayList<>();
      for (Input input : found.inputs()) {
        // What an earlier batch wrote may lie among the inputs.
        if (!SummaryFile.isOne(input.path()) && !(input.found() && folder.isResult(input.path()))) {
          folder.protect(input.path());
          inputs.add(input);
        }
      }
      List<ResultPlace> places = ResultPlaces.of(inputs, folder, extension);
      List<JobStore.Job> jobs = places.stream().<JobStore.Job>map(FileJob::new).toList();
      return new FolderBatch(files, jobs, places, found.passedOver(), folder);
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  @Override
  public List<String> passedOver(Set<String> extensions) {
    return left.stream()
        .filter(path -> extensions.contains(InputPaths.extension(path)))
        .map(FileNames::text)
        .toList();
  }

  @Override
  public JobStore.SummaryTable summaryTo(String file) throws IOException {
    SummaryFile summary = new SummaryFile(FileNames.path(files, file));
    try {
      summary.requireWritable();
      if (!StagedFile.isDevice(summary.path()) && isTaken(summary.path())) {
        throw new IOException(
            file
                + ": the summary would overwrite an input, a result or the job log; name another file");
      }
    } catch (IOException e) {
      throw new IOException(Failures.reason(e), e);
    }
    return summary;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private boolean isTaken(Path file) throws IOException {
    Path real =
        Files.exists(file)
            ? file.toRealPath()
            : Objects.requireNonNull(file.toAbsolutePath().getParent())
                .toRealPath()
                .resolve(file.getFileName());
    for (ResultPlace place : places) {
      OutputFolder folder = place.folder();
      Path input = place.input().path();
      if (folder.identity(real).equals(folder.identity(place.path()))
          || FileNames.answersBeside(input).contains(real)
          || (real.startsWith(input)
              && FileNames.extension(real).equals("txt"))) { // a part of a feed
        return true;
      }
    }
    OutputFolder folder = places.get(0).folder();
    return folder.isInput(real) || folder.key(real).equalsIgnoreCase(JobLog.NAME);
  }
}
