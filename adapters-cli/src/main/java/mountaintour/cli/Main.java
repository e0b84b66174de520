package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import mountaintour.application.SolveOptions;
import mountaintour.cli.command.SolveRun;
import mountaintour.cli.console.Exit;
import mountaintour.cli.console.Logging;
import mountaintour.cli.console.Streams;
import mountaintour.cli.wiring.Plugins;
import mountaintour.cli.wiring.ProgramComponent;

/**
 * The program. Given no more than an input, it starts quickly: it loads neither picocli nor
 * Logback.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Streams streams = Streams.ofProcess();
    Arguments arguments = Arguments.of(args);
    Logging.takeOver(arguments.mayBeVerbose(), streams.err());
    System.exit(run(streams, arguments));
  }

  /**
   * Runs the program within another, and returns its exit code. It closes no stream, and leaves
   * logging as the caller has set it up.
   */
  public static int run(InputStream in, OutputStream out, OutputStream err, String... args) {
    PrintStream messages = new PrintStream(err, /* autoFlush= */ true, UTF_8);
    return run(
        new Streams(in, out, messages, /* stdinIsTerminal= */ false, /* stderrIsTerminal= */ false),
        args);
  }

  static int run(Streams streams, String... args) {
    return run(streams, Arguments.of(args));
  }

  private static int run(Streams streams, Arguments arguments) {
    try {
      ProgramComponent program = Plugins.wire(System.getenv(Plugins.VARIABLE));
      Optional<String> input = arguments.onlyAnInput();
      int exitCode =
          input.isPresent()
              ? SolveRun.run(
                  program.solve(),
                  streams,
                  input.get(),
                  SolveOptions.DEFAULT,
                  Streams.STANDARD,
                  /* failOnWarning= */ false)
              : new Commands(program).run(streams, arguments);
      streams.out().flush();
      return exitCode;
    } catch (Throwable e) { // a plug-in may throw anything
      return Exit.after(e, streams);
    }
  }
}
