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
import mountaintour.file.job.input.BatchInput;
import mountaintour.file.job.input.InputFinder;
import mountaintour.file.job.log.JobLog;
import mountaintour.file.path.FileNames;
import mountaintour.file.path.InputPaths;
import mountaintour.file.path.StagedFile;

/**
 * One run of a batch on the file system. Opening it finds the input files, locks the output folder,
 * and chooses a result path for each input.
 *
 * @param passedOverFiles the files that the folder search saw but did not take as inputs
 * @param lock unlocks the output folder when it is closed
 */
record FolderBatch(
    FileSystem fileSystem,
    List<JobStore.Job> jobs,
    List<ResultLocation> locations,
    List<Path> passedOverFiles,
    Closeable lock)
    implements JobStore.Batch {
  static JobStore.Batch open(
      FileSystem fileSystem,
      List<String> arguments,
      Set<String> inputExtensions,
      String output,
      String extension)
      throws IOException {
    Path outputPath = FileNames.toPath(fileSystem, output);
    InputFinder.SearchResult found =
        InputFinder.find(arguments, inputExtensions, outputPath, SummaryFile::isSummary);
    if (found.inputs().isEmpty()) {
      return new FolderBatch(fileSystem, List.of(), List.of(), found.passedOver(), () -> {});
    }
    OutputFolder folder = OutputFolder.open(outputPath, inputExtensions);
    try {
      folder.removeTemporaryFiles();
      folder.detectNameComparison();
      List<BatchInput> inputs = new ArrayList<>();
      for (BatchInput input : found.inputs()) {
        // Skip summaries and results of earlier batches, which may lie among the inputs.
        if (!SummaryFile.isSummary(input.path())
            && !(input.foundBySearch() && folder.isUnchangedResult(input.path()))) {
          folder.protectInput(input.path());
          inputs.add(input);
        }
      }
      List<ResultLocation> locations = ResultLocator.locate(inputs, folder, extension);
      List<JobStore.Job> jobs = locations.stream().<JobStore.Job>map(FileJob::new).toList();
      return new FolderBatch(fileSystem, jobs, locations, found.passedOver(), folder);
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  @Override
  public List<String> passedOver(Set<String> extensions) {
    return passedOverFiles.stream()
        .filter(path -> extensions.contains(InputPaths.extension(path)))
        .map(FileNames::toText)
        .toList();
  }

  @Override
  public JobStore.SummaryTable summaryTo(String file) throws IOException {
    SummaryFile summary = new SummaryFile(FileNames.toPath(fileSystem, file));
    try {
      summary.requireWritable();
      if (!StagedFile.isDevice(summary.path()) && isReserved(summary.path())) {
        throw new IOException(
            file
                + ": the summary would overwrite an input, a result or the job log. Name another file.");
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

  /**
   * Returns whether {@code file} is one that the batch's summary must not overwrite: an input, a
   * file of expected answers, a result, or the batch's log.
   */
  private boolean isReserved(Path file) throws IOException {
    Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
    Path real =
        Files.exists(file) ? file.toRealPath() : parent.toRealPath().resolve(file.getFileName());
    for (ResultLocation location : locations) {
      OutputFolder folder = location.folder();
      Path input = location.input().path();
      if (folder.fileIdentity(real).equals(folder.fileIdentity(location.path()))
          || FileNames.expectedAnswerPaths(input).contains(real)
          || (real.startsWith(input)
              && FileNames.extension(real).equals("txt"))) { // a file of a GTFS feed
        return true;
      }
    }
    OutputFolder folder = locations.get(0).folder();
    return folder.isInput(real) || folder.logKey(real).equalsIgnoreCase(JobLog.FILE_NAME);
  }
}
