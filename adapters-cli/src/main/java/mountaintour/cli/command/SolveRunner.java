package mountaintour.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.NamedOutputStream;
import mountaintour.cli.console.NotePrinter;
import mountaintour.cli.console.ProgressLine;
import mountaintour.cli.console.StandardStreams;
import org.slf4j.LoggerFactory;

/** Solves one input to one output. It has no lambdas, since the first one adds to start-up. */
public final class SolveRunner implements NamedOutputStream.ContentWriter, Consumer<Problem> {
  private final SolveUseCase solve;
  private final ProgressLine progress;
  private final String input;
  private final SolveOptions options;
  private final NotePrinter notes;
  private int exitCode = ExitCodes.OK;

  private SolveRunner(
      SolveUseCase solve,
      ProgressLine progress,
      String input,
      SolveOptions options,
      boolean failOnWarning) {
    this.solve = solve;
    this.progress = progress;
    this.input = input;
    this.options = options.withRead(StandardStreams.withFileName(input, options.read()));
    notes = new NotePrinter(progress.streams(), input, failOnWarning);
  }

  /** Returns the exit code. */
  public static int run(
      SolveUseCase solve,
      StandardStreams streams,
      String input,
      SolveOptions options,
      String output,
      boolean failOnWarning)
      throws IOException {
    try (ProgressLine progress = ProgressLine.start(streams, input)) {
      SolveRunner run = new SolveRunner(solve, progress, input, options, failOnWarning);
      try {
        NamedOutputStream.write(output, progress.streams(), run);
      } catch (NamedOutputStream.ClosedPipeException e) {
        LoggerFactory.getLogger(SolveRunner.class).debug("the output is no longer read");
      }
      return run.notes.shouldFailRun() ? ExitCodes.BAD_INPUT : run.exitCode;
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
    exitCode = ExitCodes.BAD_INPUT;
    progress.streams().printProblem(input, problem);
  }
}
