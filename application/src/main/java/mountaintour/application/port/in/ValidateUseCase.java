package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;

/** Finds the problems of an input without solving it. */
public interface ValidateUseCase {
  /** The maximum number of problems to report. Reading stops when this many have been found. */
  int MAX_PROBLEMS = 50;

  /**
   * Reads {@code input} and reports its problems. Does not close the stream.
   *
   * @param options how to read the input and what to select from it
   * @throws IOException if the input cannot be read
   */
  Report validate(InputStream input, ReadOptions options) throws IOException;

  /**
   * Reads {@code input} and reports its problems. Also sends {@code notes} the messages about how
   * the input was read, such as warnings and which columns were used. The default implementation
   * sends no messages. Does not close the stream.
   */
  default Report validate(InputStream input, ReadOptions options, Consumer<Note> notes)
      throws IOException {
    return validate(input, options);
  }

  /**
   * Reads {@code input} and reports its problems under the rules of {@code question}. The rules
   * decide what counts as a problem. For example, a camp that cannot be reached from the others is
   * a problem for a route, but not for a fleet. Does not close the stream.
   *
   * @param question whether a route or a fleet is wanted, and by which rules
   * @param notes receives messages about how the input was read
   * @throws IllegalArgumentException if {@code options} contradicts {@code question}
   */
  default Report validate(
      InputStream input, ReadOptions options, Question question, Consumer<Note> notes)
      throws IOException {
    return validate(input, options.withQuestion(question), notes);
  }

  /**
   * The result of validating an input.
   *
   * @param cases the number of valid timetables in the input
   * @param problems the problems, sorted by line. The list is empty if the input is valid.
   */
  record Report(int cases, List<Problem> problems) {}
}
