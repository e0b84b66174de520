package mountaintour.cli.command;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.InputSession;
import mountaintour.cli.console.NamedOutputStream;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.OutputFileConverter;
import mountaintour.cli.option.PlanningOptions;
import mountaintour.file.path.FeedCopyPaths;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code blocks} command, which copies a GTFS feed and gives each trip a {@code block_id}. */
@Command(
    name = "blocks",
    header = "Copy a GTFS feed with a block_id for each trip, valid on every date.",
    description =
        "Only the block_id column changes. For each kind of day, the command prints how many vehicles the ids need, and the fewest possible. Journey planners may show the trips of a block as one ride with no change of vehicle.",
    footer = "  mountain-tour blocks city.zip -o with-blocks.zip --empty-runs 25km/h --transfer 5m")
public final class BlocksCommand extends AbstractCommand {
  @Parameters(paramLabel = "FEED", description = "A zip file, a folder, or - for standard input.")
  File input = new File(StandardStreams.STANDARD);

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      converter = OutputFileConverter.class,
      description = "Write the zip to this file, atomically.")
  File output = new File(StandardStreams.STANDARD);

  @Option(names = "--replace", description = "Also replace the block ids that trips already have.")
  boolean replace;

  @Mixin final PlanningOptions planning;
  @Mixin final InputOptions reading;

  private final AssignBlocksUseCase blocks;

  @Inject
  BlocksCommand(AssignBlocksUseCase blocks, InputOptions reading, PlanningOptions planning) {
    this.blocks = blocks;
    this.reading = reading;
    this.planning = planning;
  }

  @Override
  int run(StandardStreams streams) throws IOException {
    AssignBlocksUseCase.Request request = buildRequest(this::createRequest);
    planning.printNotes(streams);
    try (InputSession session =
            new InputSession(streams, reading.failsOnWarning(), input.getPath());
        InputStream feed = input.isDirectory() ? paths().openFeed() : session.open()) {
      List<AssignBlocksUseCase.DayFigures> figures = new ArrayList<>();
      NamedOutputStream.write(
          output.getPath(),
          session.streams(),
          copy -> {
            try {
              figures.addAll(blocks.assign(feed, copy, request, session.withProgress()));
              return true;
            } catch (InputException e) {
              e.problems().forEach(session::printProblem);
              return false;
            }
          });
      if (figures.isEmpty()) {
        return ExitCodes.BAD_INPUT;
      }
      printTable(BlocksTable.format(figures), session.streams());
      return session.exitCode();
    }
  }

  private AssignBlocksUseCase.Request createRequest() throws IOException {
    ReadOptions options = reading.toReadOptions();
    Question question = planning.toQuestion(/* fleet= */ true, options);
    paths().requireNoOverwrite();
    if (planning.hasRead(output)) {
      throw new UsageException(output + " is the input. Name another file for the output.");
    }
    return new AssignBlocksUseCase.Request(options, question, replace);
  }

  private FeedCopyPaths paths() {
    return new FeedCopyPaths(
        input.getPath().equals(StandardStreams.STANDARD) ? Path.of("/dev/stdin") : input.toPath(),
        output.toPath());
  }

  /**
   * Prints the table of vehicle counts to standard output. If the new GTFS zip file is being
   * written to standard output, the table goes to standard error instead.
   */
  private void printTable(List<String> lines, StandardStreams streams) throws IOException {
    for (String line : lines) {
      if (StandardStreams.isStandardOutput(output.getPath())) {
        streams.err().println(line);
      } else {
        streams.printResult(line);
      }
    }
  }
}
