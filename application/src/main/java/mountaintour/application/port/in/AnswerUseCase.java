package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolvedCase;

/**
 * Finds the route or the fleet of each timetable in an input stream, and delivers the answers as
 * objects. The answers are the same as the command line's. To write them in an output format
 * instead, use {@link SolveUseCase}.
 */
public interface AnswerUseCase {
  /**
   * Reads and solves each timetable in {@code input}, and gives the listener either its answer or
   * its problems, in input order. An invalid timetable does not affect the others, unless it has a
   * syntax error after which nothing more can be read. The solver uses its default limit on search
   * steps.
   *
   * @param input the timetables, in any available input format. A GTFS feed must be zipped. This
   *     method does not close the stream.
   * @param options how to read the input and what to select from it, such as a date
   * @param question whether to find a route or a fleet, and by which rules
   * @param listener receives the answers, problems and notes
   * @throws IOException if the input cannot be read, the listener throws it, or the thread is
   *     interrupted
   * @throws IllegalArgumentException if {@code options} contradicts {@code question}, or names an
   *     unknown format
   */
  void answer(InputStream input, ReadOptions options, Question question, Listener listener)
      throws IOException;

  /**
   * Receives the answer or the problems of each timetable, on the thread that called {@link
   * #answer}. If a listener throws an exception, reading stops and {@code answer} rethrows the
   * exception.
   */
  interface Listener {
    /** Receives one timetable together with the route or the fleet that was found for it. */
    void solved(SolvedCase answer) throws IOException;

    /**
     * Receives an error in the input, which concerns either the whole input or one timetable that
     * cannot be solved. This method is called once for each error, so it may be called several
     * times for one timetable.
     */
    void problem(Problem problem) throws IOException;

    /**
     * Receives a note or a warning about the input or an answer, such as the date that was chosen.
     * The default implementation ignores it.
     */
    default void note(Note note) {}
  }
}
