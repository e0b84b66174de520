package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;

/**
 * Reads the cases of an input without solving them, for programs that want the timetables
 * themselves.
 */
public interface ReadUseCase {
  /**
   * Reads all cases of an input. The cases are built for the question in {@code options}, which by
   * default asks for a route. A case built for a route is not divided into parts (vehicle pools),
   * so do not find a fleet for it.
   *
   * @param input the input, which this method reads to its end and does not close
   * @param options how to read the input and what to select from it
   * @param notes receives messages for the user, such as which date was chosen or which rows were
   *     skipped
   * @return the cases in input order
   * @throws IOException if the input cannot be read
   * @throws InputException if any case has a problem
   */
  List<Case> read(InputStream input, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException;

  /**
   * Reads all cases of an input, and builds them for the given question. This is otherwise the same
   * as {@link #read(InputStream, ReadOptions, Consumer)}. To answer the question as well, use
   * {@link AnswerUseCase}.
   *
   * @throws IllegalArgumentException if the options disagree with the question
   */
  default List<Case> read(
      InputStream input, ReadOptions options, Question question, Consumer<Note> notes)
      throws IOException, InputException {
    return read(input, options.withQuestion(question), notes);
  }
}
