package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;

/** Solves every case of an input and writes the results in order. */
public interface SolveUseCase {
  /**
   * Reads {@code input} to its end or first syntax error. A case without a route is passed to
   * {@code problems}, and the others are still solved. Closes neither stream.
   *
   * @throws IllegalArgumentException if the options name a format that is not registered
   */
  Report solve(
      InputStream input, OutputStream output, SolveOptions options, Consumer<Problem> problems)
      throws IOException;

  /** As the other method, and passes on the reader's notes too. */
  default Report solve(
      InputStream input,
      OutputStream output,
      SolveOptions options,
      Consumer<Problem> problems,
      Consumer<Note> notes)
      throws IOException {
    return solve(input, output, options, problems);
  }

  /** How many cases were solved and how many problems were passed on. */
  record Report(int solved, int problems) {}
}
