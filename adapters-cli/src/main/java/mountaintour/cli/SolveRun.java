package mountaintour.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.cli.wiring.FileBridge;
import mountaintour.cli.wiring.Root;
import org.slf4j.LoggerFactory;

/** Solves one input to one output. It has no lambdas, since the first one adds to start-up. */
final class SolveRun implements FileBridge.Content, Consumer<Problem> {
  private final Streams streams;
  private final String input;
  private final SolveOptions options;
  private int exitCode = Exit.OK;

  SolveRun(Streams streams, String input, SolveOptions options) {
    this.streams = streams;
    this.input = input;
    this.options = options;
  }

  /** Returns the exit code. */
  int to(String output) throws IOException {
    try {
      Output.write(output, streams, this);
    } catch (Output.ClosedPipe e) {
      LoggerFactory.getLogger(SolveRun.class).debug("the output is no longer read");
    }
    return exitCode;
  }

  @Override
  public boolean writeTo(OutputStream output) throws IOException {
    try (InputStream bytes = streams.open(input)) {
      return Root.create().solve().solve(bytes, output, options, this).solved() > 0;
    }
  }

  @Override
  public void accept(Problem problem) {
    exitCode = Exit.BAD_INPUT;
    streams.report(input, problem);
  }
}
