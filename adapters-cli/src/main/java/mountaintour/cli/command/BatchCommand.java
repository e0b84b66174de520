package mountaintour.cli.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.inject.Inject;
import mountaintour.application.Formats;
import mountaintour.application.JobRecord;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.BatchUseCase.Flag;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.NamedOutputStream;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.OutputFileConverter;
import mountaintour.cli.option.OutputOptions;
import mountaintour.cli.option.PlanningOptions;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code batch} command, which solves many files in parallel and writes a result file for each.
 */
@Command(
    name = "batch",
    header = "Solve many files in parallel, writing one result file for each.",
    description =
        "The output folder mirrors the layout of the input folders, and also holds a job log.",
    footer = {
      "  mountain-tour batch tests --check",
      "  mountain-tour batch feeds --fleet --empty-runs 25km/h --summary all.csv",
      "  mountain-tour batch timetables @more.txt --format html --out pages --resume"
    })
public final class BatchCommand extends AbstractCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description =
          "An input file, a folder, or @FILE for a list of paths. Folders are searched for the extensions .in, .csv, .tsv and those of any plug-in. Feeds are taken too if a folder holds nothing else, or with --all-dates, --route or --mode.")
  List<File> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "The folder for results. Default: ${DEFAULT-VALUE}.")
  File outputFolder = new File("results");

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      converter = OutputFileConverter.class,
      description = "Also write one CSV table of all answers and failures.")
  @Nullable File summary;

  @Option(names = "--all-formats", description = "Search folders for workbooks and feeds too.")
  boolean allFormats;

  @Mixin final OutputOptions writing;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "How many files to solve at once. Default: one per core.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--check", description = "Compare with the input's NAME.ans or NAME.out file.")
  boolean check;

  @Option(names = "--resume", description = "Skip files that are solved and unchanged.")
  boolean resume;

  @Option(names = "--fail-fast", description = "Stop at the first file that fails.")
  boolean failFast;

  @Option(names = "--fleet", description = "Find each input's fleet instead of its route.")
  boolean fleet;

  @Mixin final PlanningOptions planning;
  @Mixin final InputOptions reading;

  private final BatchUseCase batch;
  private final Formats formats;

  @Inject
  BatchCommand(
      BatchUseCase batch,
      Formats formats,
      InputOptions reading,
      PlanningOptions planning,
      OutputOptions writing) {
    this.batch = batch;
    this.formats = formats;
    this.writing = writing;
    this.reading = reading;
    this.planning = planning;
  }

  @Override
  int run(StandardStreams streams) throws IOException {
    BatchUseCase.Request request = buildRequest(this::createRequest);
    planning.printNotes(streams);
    if (!request.summary().equals(Optional.of(StandardStreams.STANDARD))) {
      return run(request, streams);
    }
    Path summaryFile = Files.createTempFile("mountain-tour-", ".csv");
    try {
      int exitCode = run(request.withSummary(summaryFile.toString()), streams);
      try {
        Files.copy(summaryFile, streams.out());
      } catch (NamedOutputStream.ClosedPipeException e) {
        LoggerFactory.getLogger(BatchCommand.class).debug("the summary is no longer read");
      }
      return exitCode;
    } finally {
      Files.delete(summaryFile);
    }
  }

  private int run(BatchUseCase.Request request, StandardStreams streams) throws IOException {
    BatchUseCase.Summary outcome;
    try (BatchProgressPrinter progress =
        new BatchProgressPrinter(streams.err(), streams.stderrIsTerminal(), System::nanoTime)) {
      outcome = batch.run(request, progress);
    }
    if (outcome.found() == 0) {
      String extensions = String.join(", *.", formats.extensions(request.options().read()));
      String advice =
          ". A folder is searched only for *.%s. For other formats, use --input-format or --all-formats"
              .formatted(extensions);
      String inputs = "'" + String.join("', '", request.inputs()) + "'";
      streams.printMessage("no input found in " + inputs + (allFormats ? "" : advice));
      return ExitCodes.BAD_INPUT;
    }
    streams.err().println(BatchProgressPrinter.formatSummary(outcome));
    if (outcome.count(JobRecord.Status.ERROR) > 0) {
      return ExitCodes.ENVIRONMENT;
    }
    return outcome.isSuccess() ? ExitCodes.OK : ExitCodes.BAD_INPUT;
  }

  private BatchUseCase.Request createRequest() throws IOException {
    Set<Flag> flags = EnumSet.allOf(Flag.class);
    flags.removeIf(flag -> !isSet(flag));
    List<String> inputs = paths.stream().map(File::getPath).toList();
    if (inputs.contains("") || outputFolder.getPath().isEmpty()) {
      throw new UsageException("a path is empty. Write '.' for the current folder.");
    }
    SolveOptions options = writing.applyTo(planning.toSolveOptions(fleet, reading.toReadOptions()));
    if (allFormats && options.read().format().isPresent()) {
      throw new UsageException("give --all-formats or --input-format, not both");
    }
    if (summary != null && planning.hasRead(summary)) {
      throw new UsageException(summary + " is an input. Name another file for the summary.");
    }
    Optional<String> summaryFile = Optional.ofNullable(summary).map(File::getPath);
    return new BatchUseCase.Request(
        inputs, outputFolder.getPath(), options, jobs, flags, summaryFile);
  }

  private boolean isSet(Flag flag) {
    return switch (flag) {
      case CHECK -> check;
      case RESUME -> resume;
      case FAIL_FAST -> failFast;
      case ALL_FORMATS -> allFormats;
      case FAIL_ON_WARNING -> reading.failsOnWarning();
    };
  }
}
