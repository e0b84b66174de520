package mountaintour.cli.command;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import javax.inject.Inject;
import mountaintour.application.port.in.GenerateUseCase;
import mountaintour.application.wording.Phrases;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.NamedOutputStream;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.option.OptionConverters;
import mountaintour.cli.option.OutputFileConverter;
import mountaintour.domain.generate.Shape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The {@code generate} command, which writes random timetables in the input format of the Code Jam
 * problem "Mountain Tour".
 */
@Command(
    name = "generate",
    header = "Write valid contest input.",
    description =
        "The same options give the same bytes on any JDK. With the shape many-loops, the pairing that waits least has about one loop for every two camps. With the shape ties, every pairing costs the same.",
    footer = "  mountain-tour generate --cases 100 --camps 1000 --shape many-loops -o hard.in")
public final class GenerateCommand extends AbstractCommand {
  @Option(names = "--cases", required = true, paramLabel = "N", description = "How many cases.")
  int caseCount;

  @Option(
      names = "--camps",
      required = true,
      paramLabel = "C",
      description = "Camps in each case, 2 to " + GenerateUseCase.MAX_CAMPS + ".")
  int campCount;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Random seed. Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(
      names = "--shape",
      paramLabel = "NAME",
      completionCandidates = ShapeNames.class,
      description = "The kind of case: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  String shape = "random";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      converter = OutputFileConverter.class,
      description = "Write to this file, atomically.")
  File output = new File(StandardStreams.STANDARD);

  private final GenerateUseCase generate;

  @Inject
  GenerateCommand(GenerateUseCase generate) {
    this.generate = generate;
  }

  @Override
  int run(StandardStreams streams) throws IOException {
    GenerateUseCase.Request request =
        buildRequest(() -> new GenerateUseCase.Request(caseCount, campCount, parseShape(), seed));
    NamedOutputStream.write(
        output.getPath(),
        streams,
        stream -> {
          generate.generate(request, stream);
          return true;
        });
    return ExitCodes.OK;
  }

  private Shape parseShape() {
    String name = OptionConverters.toChoice("--shape", shape, new ShapeNames());
    return Shape.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The names that {@code --shape} accepts. */
  static final class ShapeNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Shape.values()).map(Phrases::label).iterator();
    }
  }
}
