package mountaintour.cli.console;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.report.NotesAndProgress;

/**
 * Keeps the user informed while a command processes one input file. It shows a progress line on the
 * terminal, and prints the warnings, notes and errors about the file. It also remembers whether
 * there was an error, in order to choose the {@linkplain #exitCode exit code}.
 */
public final class InputSession implements Consumer<Note>, AutoCloseable {
  private final String file;
  private final boolean failOnWarning;
  private final ProgressLine progress;
  private boolean hasFailed;

  /**
   * Starts a session for one input file, and starts showing progress.
   *
   * @param failOnWarning whether a warning makes the run fail
   * @param files all files that the command reads, with the input file first; {@code -} means
   *     standard input. If the user is typing one of the files on the terminal, progress is not
   *     shown.
   */
  public InputSession(StandardStreams streams, boolean failOnWarning, String... files) {
    file = files[0];
    this.failOnWarning = failOnWarning;
    progress = ProgressLine.start(streams, files);
  }

  /**
   * Returns the streams to print to during this session. Each write to these streams first erases
   * the progress line from the terminal.
   */
  public StandardStreams streams() {
    return progress.streams();
  }

  /** Opens the input file. The caller closes the returned stream. */
  public InputStream open() throws IOException {
    return progress.open(file);
  }

  /**
   * Returns a copy of {@code options} in which the file name is set to the name of this session's
   * input file. Standard input has no name, so in that case {@code options} is returned unchanged.
   */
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
   * Returns {@link ExitCodes#BAD_INPUT} if this session has reported an error, and otherwise {@link
   * ExitCodes#OK}. With {@code --fail-on-warning}, a warning counts as an error.
   */
  public int exitCode() {
    return hasFailed ? ExitCodes.BAD_INPUT : ExitCodes.OK;
  }

  @Override
  public void close() {
    progress.close();
  }

  /** Returns a receiver of notes that also shows reports of progress on the terminal. */
  public Consumer<Note> withProgress() {
    return new NotesAndProgress(this, progress::showStage);
  }
}
