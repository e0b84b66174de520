package mountaintour.cli.option;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.cli.console.StandardStreams;

/**
 * Reads the files named by options such as {@code --empty-runs}. This class remembers which files
 * it has read, so that a command can refuse to overwrite any of them with its output.
 */
public final class OptionFiles {
  private final List<String> filesRead = new ArrayList<>();
  private final List<String> notes = new ArrayList<>(); // each begins with its file

  /**
   * Thrown if a file named by an option has invalid content. The run then ends with the exit code
   * for bad input.
   */
  public static final class BadFileException extends IOException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final InputException problems;

    BadFileException(String file, InputException problems) {
      super(problems);
      this.file = file;
      this.problems = problems;
    }

    public void reportTo(StandardStreams streams) {
      problems.problems().forEach(problem -> streams.printProblem(file, problem));
    }
  }

  /** Parses the content of a file named by an option. */
  interface Parser<T> {
    T parse(InputStream input, Consumer<Note> notes) throws IOException, InputException;
  }

  /**
   * Returns whether an option's {@code value} seems to name a file: it is not a folder, and it
   * either exists or ends in an extension such as {@code .csv}.
   */
  static boolean looksLikeFile(String value) {
    Path path = Path.of(value);
    return !Files.isDirectory(path) && (Files.exists(path) || value.matches(".*\\.\\p{Alpha}+"));
  }

  <T> T read(String file, Parser<T> parser) throws IOException {
    filesRead.add(file);
    try (InputStream input = Files.newInputStream(Path.of(file))) {
      return parser.parse(input, note -> notes.add(note.in(file)));
    } catch (InputException e) {
      throw new BadFileException(file, e);
    }
  }

  void printNotes(StandardStreams streams) {
    for (String note : notes) {
      streams.err().println(note);
    }
  }

  boolean hasRead(File file) throws IOException {
    for (String name : filesRead) {
      if (file.isFile() && Files.isSameFile(Path.of(name), file.toPath())) {
        return true;
      }
    }
    return false;
  }
}
