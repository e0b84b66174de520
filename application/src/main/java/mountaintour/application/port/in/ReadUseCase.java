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
 * Reads the timetables of an input without solving them, for programs that want to process the
 * timetables themselves.
 */
public interface ReadUseCase {
  /**
   * Reads all timetables of an input, without solving them.
   *
   * <p>By default, the timetables are prepared for finding a route. If you intend to find a fleet,
   * say so with {@link ReadOptions#withQuestion}. Otherwise the tours are not divided into parts,
   * so that buses and trains, for example, would share vehicles.
   *
   * @param input the input, which this method reads to its end and does not close
   * @param options how to read the input and what to select from it
   * @param notes receives messages for the user, such as which date was chosen or which rows were
   *     skipped
   * @return the timetables in input order
   * @throws IOException if the input cannot be read
   * @throws InputException if any timetable has a problem
   */
  List<Case> read(InputStream input, ReadOptions options, Consumer<Note> notes)
      throws IOException, InputException;

  /**
   * Reads all timetables of an input like {@link #read(InputStream, ReadOptions, Consumer)}, and
   * applies the rules in {@code question} to them, such as turn times and empty runs. To solve the
   * timetables as well, use {@link AnswerUseCase}.
   *
   * @throws IllegalArgumentException if {@code options} contradicts {@code question}
   */
  default List<Case> read(
      InputStream input, ReadOptions options, Question question, Consumer<Note> notes)
      throws IOException, InputException {
    return read(input, options.withQuestion(question), notes);
  }
}
