package mountaintour.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import mountaintour.application.Printable;
import mountaintour.application.Problem;
import mountaintour.file.path.InputPaths;
import org.slf4j.LoggerFactory;

/**
 * The program's standard input, output and error streams. Results go to {@code out}, and everything
 * else to {@code err}.
 *
 * @param stdinIsTerminal whether {@code in} is a terminal
 * @param stderrIsTerminal whether {@code err} is a terminal that can redraw a line
 */
public record StandardStreams(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean stdinIsTerminal,
    boolean stderrIsTerminal) {
  /** The file name that stands for standard input or output. */
  public static final String STANDARD = "-";

  /**
   * Returns the standard streams of this process. The output stream writes directly to the file
   * descriptor, because {@code System.out} would swallow write errors.
   */
  public static StandardStreams ofProcess() {
    return new StandardStreams(
        new FileInputStream(FileDescriptor.in),
        new NamedOutputStream(new FileOutputStream(FileDescriptor.out), "standard output"),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        isTerminal("mountaintour.stdinIsTerminal"),
        isTerminal("mountaintour.stderrIsTerminal") && !"dumb".equals(System.getenv("TERM")));
  }

  /**
   * Returns the name to use for {@code file} in messages: {@code <stdin>} for standard input, and
   * otherwise the path itself.
   */
  public static String displayName(String file) {
    return file.equals(STANDARD) ? "<stdin>" : file;
  }

  /** Returns whether the file name {@code file} means standard output. */
  public static boolean isStandardOutput(String file) {
    return file.equals(STANDARD) || file.equals("/dev/stdout");
  }

  /**
   * Opens {@code file}, which may be a regular file, a folder that holds a GTFS feed, or {@code -}
   * for standard input. Closing the returned stream never closes standard input.
   */
  public InputStream open(String file) throws IOException {
    if (file.equals(STANDARD)) {
      if (stdinIsTerminal) {
        printMessage(
            "waiting for input. Type or paste it and end with Ctrl-D, or name a file. See --help");
      }
      return new FilterInputStream(in) {
        @Override
        public void close() {} // standard input belongs to the caller
      };
    }
    Path path = Path.of(file);
    if (Files.isDirectory(path) && !InputPaths.isFeedFolder(path)) {
      throw new IOException(
          file
              + ": this folder is not a GTFS feed. To solve the files in it, use 'mountain-tour batch'.");
    }
    return InputPaths.open(path);
  }

  /** Prints {@code message} to standard error, prefixed with {@code mountain-tour:}. */
  public void printMessage(String message) {
    err.println("mountain-tour: " + Printable.of(message));
  }

  public void printProblem(String file, Problem problem) {
    err.println(problem.in(displayName(file)));
  }

  /**
   * Prints a line to standard output, and ignores a closed pipe. A command such as {@code verify}
   * can therefore finish its check and return the right exit code even if nobody reads its output.
   */
  public void printResult(String line) throws IOException {
    try {
      out.write((Printable.of(line) + "\n").getBytes(UTF_8));
    } catch (NamedOutputStream.ClosedPipeException e) {
      LoggerFactory.getLogger(StandardStreams.class).debug("not read: {}", Printable.of(line));
    }
  }

  /**
   * Returns whether one of the standard streams is a terminal.
   *
   * @param property the name of the system property in which the launcher script passes the answer
   *     for that stream
   */
  @SuppressWarnings(
      "SystemConsoleNull") // null means "no terminal" once jdk.console is set, as below
  private static boolean isTerminal(String property) {
    String value = System.getProperty(property);
    if (value != null) {
      return Boolean.parseBoolean(value);
    }
    // Without this setting, JDK 22 to 24 offer a console even where there is no terminal.
    System.setProperty("jdk.console", "java.base");
    // This fallback tells only whether standard input and output are both terminals.
    return System.console() != null;
  }
}
