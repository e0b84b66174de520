package mountaintour.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import javax.inject.Inject;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.InspectUseCase;
import mountaintour.cli.console.InputSession;
import mountaintour.cli.console.NamedOutputStream;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.InputOptions;
import mountaintour.cli.option.OptionConverters;
import mountaintour.cli.option.PlanningOptions;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code inspect} command, which shows how an input is read without solving it. */
@Command(
    name = "inspect",
    header = "Show how an input is read, without solving it.",
    description = "Reads the input as fleet does, even if it has no route or fleet.",
    footer = {
      "  mountain-tour inspect ferries.xlsx",
      "  mountain-tour inspect city.zip --date 2025-04-28 --format csv > tours.csv"
    })
public final class InspectCommand extends AbstractCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The input; standard input if absent or -.")
  File input = new File(StandardStreams.STANDARD);

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "text for a summary (the default), or csv for a table of all tours.")
  String format = "text";

  @Option(names = "--bom", description = "Write a byte-order mark, so that Excel detects UTF-8.")
  boolean byteOrderMark;

  @Mixin final PlanningOptions planning;
  @Mixin final InputOptions reading;

  private final InspectUseCase inspect;

  @Inject
  InspectCommand(InspectUseCase inspect, InputOptions reading, PlanningOptions planning) {
    this.inspect = inspect;
    this.reading = reading;
    this.planning = planning;
  }

  @Override
  int run(StandardStreams streams) throws IOException {
    String name =
        buildRequest(() -> OptionConverters.toChoice("--format", format, List.of("text", "csv")));
    ReadOptions read = buildRequest(reading::toReadOptions);
    ReadOptions options =
        buildRequest(() -> read.withQuestion(planning.toQuestion(/* fleet= */ true, read)));
    InputSession session = new InputSession(streams, reading.failsOnWarning(), input.getPath());
    try (session;
        InputStream bytes = session.open()) {
      Writer output = new OutputStreamWriter(session.streams().out(), UTF_8);
      output.write(byteOrderMark ? "\ufeff" : "");
      inspect
          .inspect(bytes, session.withFileName(options), name, output, session)
          .forEach(session::printProblem);
    } catch (NamedOutputStream.ClosedPipeException e) {
      LoggerFactory.getLogger(InspectCommand.class).debug("the output is no longer read");
    }
    return session.exitCode();
  }
}
