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

/** Reads an input into its cases, for a program that wants the timetables themselves. */
public interface ReadUseCase {
  /**
   * Reads the whole input, and does not close it. The cases are built for what the options ask,
   * which by default is a route. Such a case has no parts, so do not find its fleet.
   *
   * @param notes hears what the user should know, such as the date chosen or the rows left out
   * @throws InputException with the input's problems, if it has any
   */
  List<Case> read(InputStream input, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException;

  /** As the other method, for a question that is given apart from the options. */
  default List<Case> read(
      InputStream input, ReadOptions options, Question question, Consumer<Note> notes)
      throws IOException, InputException {
    return read(input, options.withQuestion(question), notes);
  }
}
