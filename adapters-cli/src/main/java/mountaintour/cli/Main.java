package mountaintour.cli;

import java.io.IOException;
import mountaintour.application.SolveOptions;

/**
 * The program. With no arguments it is a contest solution, and loads neither picocli nor Logback.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Streams.ofProcess(), args));
  }

  /** Runs the program on the given streams, and returns its exit code. */
  static int run(Streams streams, String... args) {
    Logging.silence();
    try {
      if (args.length > 0) {
        return Commands.run(streams, args);
      }

      return new SolveRun(streams, Streams.STANDARD, SolveOptions.DEFAULT).to(Streams.STANDARD);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return Exit.after(e, streams);
    }
  }
}
