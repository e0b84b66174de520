package mountaintour.cli.console;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;

/**
 * A command's work on one input file. The session shows progress on a terminal until it is closed,
 * prints the file's notes and problems, and derives the exit code from them.
 */
public final class InputSession implements Consumer<Note>, AutoCloseable {
  private final String file;
  private final boolean failOnWarning;
  private final ProgressLine progress;
  private boolean hasFailed;

  /**
   * Starts a session on the first of {@code files}.
   *
   * @param failOnWarning whether a warning makes the run fail
   * @param files the input's path, or {@code -} for standard input, and then any other files that
   *     the command reads; progress is not shown if the user may be typing any of them
   */
  public InputSession(StandardStreams streams, boolean failOnWarning, String... files) {
    file = files[0];
    this.failOnWarning = failOnWarning;
    progress = ProgressLine.start(streams, files);
  }

  /** Returns the streams to print to during the session, which erase the progress line first. */
  public StandardStreams streams() {
    return progress.streams();
  }

  /** Opens the input file. The caller closes the returned stream. */
  public InputStream open() throws IOException {
    return progress.open(file);
  }

  /** Returns {@code options} with the input's file name, or unchanged for standard input. */
  public ReadOptions withFileName(ReadOptions options) {
    boolean isStdin = file.equals(StandardStreams.STANDARD);
    return isStdin ? options : options.withFileName(new File(file).getName());
  }

  /** Prints a note or warning about the input to standard error. */
  @Override
  public void accept(Note note) {
    hasFailed |= failOnWarning && note.isWarning();
    streams().err().println(note.in(StandardStreams.displayName(file)));
  }

  /** Prints a problem in the input to standard error, and marks the run as failed. */
  public void printProblem(Problem problem) {
    hasFailed = true;
    streams().printProblem(file, problem);
  }

  /**
   * Returns {@link ExitCodes#BAD_INPUT} if a problem was printed, or a warning under {@code
   * --fail-on-warning}, and otherwise {@link ExitCodes#OK}.
   */
  public int exitCode() {
    return hasFailed ? ExitCodes.BAD_INPUT : ExitCodes.OK;
  }

  @Override
  public void close() {
    progress.close();
  }
}
