package mountaintour.cli.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.cli.console.InputSession;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.OutputFileConverter;
import mountaintour.cli.option.OutputOptions;
import mountaintour.cli.option.PlanningOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The base class of the commands that solve one input file: {@code solve}, {@code fleet}, and
 * {@code mountain-tour} without a subcommand, which acts as {@code solve}.
 */
abstract class AbstractSolveCommand extends AbstractCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "Contest input, a table, a workbook or a GTFS feed; standard input if absent or -.")
  File input = new File(StandardStreams.STANDARD);

  @Mixin final OutputOptions writing;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      converter = OutputFileConverter.class,
      description = "Write to this file, atomically.")
  File output = new File(StandardStreams.STANDARD);

  @Mixin final PlanningOptions planning;
  @Mixin final InputOptions reading;

  private final SolveUseCase solve;

  AbstractSolveCommand(
      SolveUseCase solve, InputOptions reading, PlanningOptions planning, OutputOptions writing) {
    this.solve = solve;
    this.writing = writing;
    this.reading = reading;
    this.planning = planning;
  }

  /** Returns true if this command finds a fleet, or false if it finds a route. */
  boolean findsFleet() {
    return false;
  }

  @Override
  int run(StandardStreams streams) throws IOException {
    SolveOptions options =
        buildRequest(
            () -> writing.applyTo(planning.toSolveOptions(findsFleet(), reading.toReadOptions())));
    planning.printNotes(streams);
    if (wouldOverwriteInput() || planning.hasRead(output)) {
      throw new UsageException(output + " is the input. Name another file for the output.");
    }
    InputSession session = new InputSession(streams, reading.failsOnWarning(), input.getPath());
    return new SolveRunner(solve, session, options, arguments).run(output.getPath());
  }

  private boolean wouldOverwriteInput() throws IOException {
    File source = input.getPath().equals(StandardStreams.STANDARD) ? new File("/dev/stdin") : input;
    // If the input is the folder of a GTFS feed, the output must not replace a file of the feed.
    boolean mayBeFeedFile = output.getName().toLowerCase(Locale.ROOT).endsWith(".txt");
    return isOutput(source) || (mayBeFeedFile && isOutput(new File(input, output.getName())));
  }

  private boolean isOutput(File file) throws IOException {
    return output.isFile() && file.exists() && Files.isSameFile(file.toPath(), output.toPath());
  }
}
