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
 * The standard streams. Results go to {@code out}, and everything else to {@code err}.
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

  /** Bypasses {@code System.out}, which hides failed writes. */
  public static StandardStreams ofProcess() {
    return new StandardStreams(
        new FileInputStream(FileDescriptor.in),
        new NamedOutputStream(new FileOutputStream(FileDescriptor.out), "standard output"),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        isTerminal("mountaintour.stdinIsTerminal"),
        isTerminal("mountaintour.stderrIsTerminal") && !"dumb".equals(System.getenv("TERM")));
  }

  /** What messages call an input. */
  public static String displayName(String file) {
    return file.equals(STANDARD) ? "<stdin>" : file;
  }

  /** Returns whether the file name {@code file} means standard output. */
  public static boolean isStandardOutput(String file) {
    return file.equals(STANDARD) || file.equals("/dev/stdout");
  }

  /** Opens a file, the folder of a feed, or standard input for {@link #STANDARD}. */
  public InputStream open(String file) throws IOException {
    if (file.equals(STANDARD)) {
      if (stdinIsTerminal) {
        printMessage(
            "waiting for input. Type or paste it and end with Ctrl-D, or name a file. See --help");
      }
      return new FilterInputStream(in) {
        @Override
        public void close() {} // it belongs to the caller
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

  /** Says something in the program's own name. */
  public void printMessage(String message) {
    err.println("mountain-tour: " + Printable.of(message));
  }

  public void printProblem(String file, Problem problem) {
    err.println(problem.in(displayName(file)));
  }

  /** Prints a check's finding. The check goes on if nobody reads, so its exit code stays true. */
  public void printResult(String line) throws IOException {
    try {
      out.write((Printable.of(line) + "\n").getBytes(UTF_8));
    } catch (NamedOutputStream.ClosedPipeException e) {
      LoggerFactory.getLogger(StandardStreams.class).debug("not read: {}", Printable.of(line));
    }
  }

  /** The launcher knows about each stream; Java knows only whether input and output both are. */
  @SuppressWarnings(
      "SystemConsoleNull") // null means "no terminal" once jdk.console is set, as below
  private static boolean isTerminal(String property) {
    String value = System.getProperty(property);
    if (value != null) {
      return Boolean.parseBoolean(value);
    }
    // Without this, JDK 22 to 24 offer a console even where there is no terminal.
    System.setProperty("jdk.console", "java.base");
    return System.console() != null;
  }
}
