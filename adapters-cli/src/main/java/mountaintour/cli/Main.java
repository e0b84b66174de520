package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import mountaintour.application.SolveOptions;
import mountaintour.cli.command.SolveRunner;
import mountaintour.cli.console.ExitCodes;
import mountaintour.cli.console.InputSession;
import mountaintour.cli.console.Logging;
import mountaintour.cli.console.StandardStreams;
import mountaintour.cli.wiring.PluginLoader;
import mountaintour.cli.wiring.ProgramComponent;

/**
 * The entry point of the {@code mountain-tour} command.
 *
 * <p>A plain run, with no arguments or just an input file, loads neither picocli nor Logback. This
 * keeps start-up fast.
 */
public final class Main {
  private Main() {}

  /**
   * Runs the command line on the process's standard streams, and exits the JVM with its exit code.
   * To run it inside another program, use {@link #run(InputStream, OutputStream, OutputStream,
   * String...)}.
   *
   * @param args the command-line arguments
   */
  public static void main(String[] args) {
    StandardStreams streams = StandardStreams.ofProcess();
    RawArguments arguments = RawArguments.of(args);
    Logging.configure(arguments.mayBeVerbose(), streams.err());
    System.exit(run(streams, arguments));
  }

  /**
   * Runs the command line inside another program. This method closes none of the streams, and
   * leaves logging as the caller has set it up.
   *
   * @param in the stream to use as standard input
   * @param out receives the results
   * @param err receives errors, warnings and notes, in UTF-8
   * @param args the command-line arguments
   * @return the exit code: 0 for success, 1 for bad input or a failed check, 2 for wrong usage, or
   *     3 for a failure of the environment, such as an unreadable file; {@code validate --kattis}
   *     returns 42 and 43 in place of 0 and 1
   */
  public static int run(InputStream in, OutputStream out, OutputStream err, String... args) {
    PrintStream messages = new PrintStream(err, /* autoFlush= */ true, UTF_8);
    return run(
        new StandardStreams(
            in, out, messages, /* stdinIsTerminal= */ false, /* stderrIsTerminal= */ false),
        args);
  }

  static int run(StandardStreams streams, String... args) {
    return run(streams, RawArguments.of(args));
  }

  private static int run(StandardStreams streams, RawArguments arguments) {
    try {
      ProgramComponent program =
          PluginLoader.createComponent(System.getenv(PluginLoader.FOLDER_VARIABLE));
      Optional<String> input = arguments.soleInput();
      int exitCode;
      if (input.isPresent()) {
        InputSession session = new InputSession(streams, /* failOnWarning= */ false, input.get());
        SolveRunner runner =
            new SolveRunner(program.solve(), session, SolveOptions.DEFAULT, arguments.words());
        exitCode = runner.run(StandardStreams.STANDARD);
      } else {
        exitCode = CommandDispatcher.run(program, streams, arguments);
      }
      streams.out().flush();
      return exitCode;
    } catch (Throwable e) { // a plug-in may throw anything
      return ExitCodes.reportFailure(e, streams);
    }
  }
}
