package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;

/**
 * Solves every case of an input, and writes the results in an output format, in input order. To get
 * the results as objects instead, use {@link AnswerUseCase}.
 */
public interface SolveUseCase {
  /**
   * Solves the cases of {@code input} and writes the results to {@code output}. A well-formed case
   * that has no answer is reported, and the other cases are still solved. Reading stops at the
   * first syntax error. Closes neither stream.
   *
   * @param options how to read the input, what to ask, and which output format to write
   * @param problems receives each problem of the input
   * @return the number of cases solved and of problems reported
   * @throws IOException if reading or writing fails
   * @throws IllegalArgumentException if the options name a format that is not registered, or an
   *     output format that cannot show the answer
   */
  Report solve(
      InputStream input, OutputStream output, SolveOptions options, Consumer<Problem> problems)
      throws IOException;

  /**
   * Solves like {@link #solve(InputStream, OutputStream, SolveOptions, Consumer)}, and also passes
   * notes and warnings to {@code notes}. The default implementation reports no notes.
   */
  default Report solve(
      InputStream input,
      OutputStream output,
      SolveOptions options,
      Consumer<Problem> problems,
      Consumer<Note> notes)
      throws IOException {
    return solve(input, output, options, problems);
  }

  /**
   * The counts of what happened when an input was solved.
   *
   * @param solved the number of cases that were solved
   * @param problems the number of problems that were reported
   */
  record Report(int solved, int problems) {}
}
