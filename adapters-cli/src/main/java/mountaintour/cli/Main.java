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
 * The program. Given no more than an input, it starts quickly: it loads neither picocli nor
 * Logback.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    StandardStreams streams = StandardStreams.ofProcess();
    RawArguments arguments = RawArguments.of(args);
    Logging.configure(arguments.mayBeVerbose(), streams.err());
    System.exit(run(streams, arguments));
  }

  /**
   * Runs the program within another, and returns its exit code. It closes no stream, and leaves
   * logging as the caller has set it up.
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
        SolveRunner runner = new SolveRunner(program.solve(), session, SolveOptions.DEFAULT);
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
