package mountaintour.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.SolveUseCase;
import mountaintour.application.report.NoRouteSummary;
import mountaintour.cli.console.InputSession;
import mountaintour.cli.console.NamedOutputStream;
import org.slf4j.LoggerFactory;

/**
 * Solves one input file and writes the answers to a file or to standard output.
 *
 * <p>This class implements {@code ContentWriter} and {@code Consumer} only to avoid lambdas, which
 * would slow start-up.
 *
 * @param session the input file. The runner owns the session, and closes it at the end of {@link
 *     #run}.
 * @param arguments the program's arguments, which advice may repeat
 */
public record SolveRunner(
    SolveUseCase solve, InputSession session, SolveOptions options, List<String> arguments)
    implements NamedOutputStream.ContentWriter, Consumer<Problem>, NoRouteSummary.CommandSource {
  /** Creates a runner, and records the input's file name in the {@code ReadOptions}. */
  public SolveRunner {
    options = options.withRead(session.withFileName(options.read()));
  }

  /**
   * Solves the input and returns the exit code.
   *
   * @param output the file to write the answers to, or {@code -} for standard output
   */
  public int run(String output) throws IOException {
    try (session) {
      NamedOutputStream.write(output, session.streams(), this);
    } catch (NamedOutputStream.ClosedPipeException e) {
      LoggerFactory.getLogger(SolveRunner.class).debug("the output is no longer read");
    }
    return session.exitCode();
  }

  @Override
  public boolean writeTo(OutputStream output) throws IOException {
    try (InputStream input = session.open()) {
      Consumer<Note> notes = options.question().isFleet() ? session.withProgress() : session;
      return solve.solve(input, output, options, this, notes).solved() > 0;
    }
  }

  @Override
  public void accept(Problem problem) {
    session.printProblem(problem);
  }

  @Override
  public Optional<String> command() {
    StringJoiner command = new StringJoiner(" ").add("mountain-tour");
    for (String argument : arguments) {
      boolean isPlain = argument.matches("[\\p{L}\\p{N}_@%+=:,./-]+");
      command.add(isPlain ? argument : "'" + argument.replace("'", "'\\''") + "'");
    }
    // After "--", an added option would be taken as a file name.
    return arguments.contains("--") ? Optional.empty() : Optional.of(command.toString());
  }
}
