package mountaintour.cli;

import java.io.IOException;
import mountaintour.application.SolveOptions;

/**
 * The program. Given no more than an input, it starts quickly: it loads neither picocli nor
 * Logback.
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
      int first = args.length > 0 && args[0].equals("solve") ? 1 : 0;
      String input = args.length > first ? args[first] : Streams.STANDARD;
      if (args.length > first + 1 || !isPlainlyAnInput(input)) {
        return Commands.run(streams, args);
      }

      return new SolveRun(streams, input, SolveOptions.DEFAULT).to(Streams.STANDARD);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return Exit.after(e, streams);
    }
  }

  /** No command's name has a dot or a slash. */
  private static boolean isPlainlyAnInput(String word) {
    return word.equals(Streams.STANDARD)
        || (!word.startsWith("-") && (word.contains(".") || word.contains("/")));
  }
}
