package mountaintour.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import mountaintour.application.SolveOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solving one input, with or without the word {@code solve}. */
abstract class SolveAction extends Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The input; standard input if absent or -.")
  File input = new File(Streams.STANDARD);

  @Mixin FormatOption format = new FormatOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, atomically.")
  File output = new File(Streams.STANDARD);

  @Mixin SolvingOptions solving = new SolvingOptions();

  @Override
  int run(Streams streams) throws IOException {
    SolveOptions options = checked(() -> format.addTo(solving.options()));
    if (wouldOverwriteInput()) {
      throw wrongUsage(output + " is the input; name another file for the output");
    }
    return new SolveRun(streams, input.getPath(), options).to(output.getPath());
  }

  private boolean wouldOverwriteInput() throws IOException {
    File source = input.getPath().equals(Streams.STANDARD) ? new File("/dev/stdin") : input;
    return output.isFile() && source.exists() && Files.isSameFile(source.toPath(), output.toPath());
  }
}
