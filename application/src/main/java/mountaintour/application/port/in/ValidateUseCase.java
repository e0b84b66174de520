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
  /** Reading stops once this many problems are found. */
  int MAX_PROBLEMS = 50;

  Report validate(InputStream input, ReadOptions options) throws IOException;

  /** As the other method, and passes on the reader's notes and details too. */
  default Report validate(InputStream input, ReadOptions options, Consumer<Note> notes)
      throws IOException {
    return validate(input, options);
  }

  /** As the other methods, for a question that is given apart from the options. */
  default Report validate(
      InputStream input, ReadOptions options, Question question, Consumer<Note> notes)
      throws IOException {
    return validate(input, options.withQuestion(question), notes);
  }

  /** The number of valid cases, and the problems in order of line: none if the input is valid. */
  record Report(int cases, List<Problem> problems) {}
}
