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
   * Validates like {@link #validate(InputStream, ReadOptions)}, and also tells {@code notes} how
   * the input was read. It receives notes, warnings, and details such as which columns were used.
   * The default implementation reports nothing to {@code notes}.
   */
  default Report validate(InputStream input, ReadOptions options, Consumer<Note> notes)
      throws IOException {
    return validate(input, options);
  }

  /**
   * Validates like {@link #validate(InputStream, ReadOptions, Consumer)}, and also checks that each
   * timetable has the route or the fleet that {@code question} asks for.
   *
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
