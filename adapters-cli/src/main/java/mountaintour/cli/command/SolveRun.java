package mountaintour.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.cli.console.Exit;
import mountaintour.cli.console.NotePrinter;
import mountaintour.cli.console.Output;
import mountaintour.cli.console.ProgressLine;
import mountaintour.cli.console.Streams;
import org.slf4j.LoggerFactory;

/** Solves one input to one output. It has no lambdas, since the first one adds to start-up. */
public final class SolveRun implements Output.Content, Consumer<Problem> {
  private final SolveUseCase solve;
  private final ProgressLine progress;
  private final String input;
  private final SolveOptions options;
  private final NotePrinter notes;
  private int exitCode = Exit.OK;

  private SolveRun(
      SolveUseCase solve,
      ProgressLine progress,
      String input,
      SolveOptions options,
      boolean failOnWarning) {
    this.solve = solve;
    this.progress = progress;
    this.input = input;
    this.options = options.withRead(Streams.naming(input, options.read()));
    notes = new NotePrinter(progress.streams(), input, failOnWarning);
  }

  /** Returns the exit code. */
  public static int run(
      SolveUseCase solve,
      Streams streams,
      String input,
      SolveOptions options,
      String output,
      boolean failOnWarning)
      throws IOException {
    try (ProgressLine progress = ProgressLine.on(streams, input)) {
      SolveRun run = new SolveRun(solve, progress, input, options, failOnWarning);
      try {
        Output.write(output, progress.streams(), run);
      } catch (Output.ClosedPipe e) {
        LoggerFactory.getLogger(SolveRun.class).debug("the output is no longer read");
      }
      return run.notes.failsTheRun() ? Exit.BAD_INPUT : run.exitCode;
    }
  }

  @Override
  public boolean writeTo(OutputStream output) throws IOException {

    try (InputStream bytes = progress.open(input)) {
      return solve.solve(bytes, output, options, this, notes).solved() > 0;
    }
  }

  @Override
  public void accept(Problem problem) {
    exitCode = Exit.BAD_INPUT;
    progress.streams().report(input, problem);
  }
}
