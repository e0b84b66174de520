package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;

/**
 * Solves every timetable of an input, and writes the results in input order, in a format such as
 * JSON. To get the results as objects instead, use {@link AnswerUseCase}.
 */
public interface SolveUseCase {
  /**
   * Solves the timetables in {@code input} and writes the results to {@code output}. If a timetable
   * is well formed but cannot be solved, the problem is reported and the other timetables are still
   * solved. A syntax error, however, stops the reading. Closes neither stream.
   *
   * @param options how to read the input, whether to find a route or a fleet, and which output
   *     format to write
   * @param problems receives each problem of the input
   * @return the numbers of timetables solved and of problems reported
   * @throws IOException if reading or writing fails
   * @throws IllegalArgumentException if the options name an unknown format, or an output format
   *     that cannot show the kind of answer asked for, such as a fleet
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
   * The outcome of solving an input.
   *
   * @param solved the number of timetables that were solved
   * @param problems the number of problems that were reported
   */
  record Report(int solved, int problems) {}
}
