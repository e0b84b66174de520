package mountaintour.cli.command;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import javax.inject.Inject;
import mountaintour.application.port.in.GenerateUseCase;
import mountaintour.application.wording.Phrases;
import mountaintour.cli.console.Exit;
import mountaintour.cli.console.Output;
import mountaintour.cli.console.Streams;
import mountaintour.cli.option.OptionValues;
import mountaintour.cli.option.OutputFile;
import mountaintour.domain.generate.Shape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    header = "Write valid contest input.",
    description =
        "The same options give the same bytes on any JDK. In many-loops, least waiting leaves"
            + " about a loop for every two camps; in ties, every pairing costs the same.",
    footer = "  mountain-tour generate --cases 100 --camps 1000 --shape many-loops -o hard.in")
public final class GenerateCommand extends Action {
  @Option(names = "--cases", required = true, paramLabel = "N", description = "How many cases.")
  int cases;

  @Option(
      names = "--camps",
      required = true,
      paramLabel = "C",
      description = "Camps in each case, 2 to " + GenerateUseCase.MAX_CAMPS + ".")
  int camps;

  @Option(names = "--seed", paramLabel = "S", description = "Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(
      names = "--shape",
      paramLabel = "NAME",
      completionCandidates = Shapes.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  String shape = "random";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      converter = OutputFile.class,
      description = "Write to this file, atomically.")
  File output = new File(Streams.STANDARD);

  private final GenerateUseCase generate;

  @Inject
  GenerateCommand(GenerateUseCase generate) {
    this.generate = generate;
  }

  @Override
  int run(Streams streams) throws IOException {
    GenerateUseCase.Request request =
        checked(() -> new GenerateUseCase.Request(cases, camps, shape(), seed));
    Output.write(
        output.getPath(),
        streams,
        stream -> {
          generate.generate(request, stream);
          return true;
        });
    return Exit.OK;
  }

  private Shape shape() {
    String name = OptionValues.pick("--shape", shape, new Shapes());
    return Shape.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  static final class Shapes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Shape.values()).map(Phrases::label).iterator();
    }
  }
}
