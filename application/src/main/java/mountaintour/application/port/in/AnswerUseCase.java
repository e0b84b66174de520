package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolvedCase;

/**
 * Answers a {@link Question} about each case of an input stream, and delivers the answers as
 * objects. The answers are the same as the command line's. To write them in an output format
 * instead, use {@link SolveUseCase}.
 */
public interface AnswerUseCase {
  /**
   * Reads {@code input} and gives the listener, for each case in input order, either the answer or
   * the problems of that case. A bad case does not affect the other cases, unless it has a syntax
   * error after which nothing more can be read. Searches have the default work limit.
   *
   * @param input a timetable in any registered format, which this method does not close; a GTFS
   *     feed must be zipped
   * @param options how to read the input and what to select from it, such as a date
   * @param question whether to find a route or a fleet, and by which rules
   * @param listener receives the answers, problems and notes
   * @throws IOException if the input cannot be read, the listener throws it, or the thread is
   *     interrupted
   * @throws IllegalArgumentException if the options disagree with the question, or name a format
   *     that is not registered
   */
  void answer(InputStream input, ReadOptions options, Question question, Listener listener)
      throws IOException;

  /**
   * Receives the outcome of each case, on the thread that called {@link #answer}. An exception that
   * a listener throws stops the reading and reaches the caller.
   */
  interface Listener {
    /** Receives a case together with its route or fleet. */
    void solved(SolvedCase answer) throws IOException;

    /**
     * Receives a problem of a case that gets no answer, or of the input as a whole. A case can have
     * several problems, which arrive one after another.
     */
    void problem(Problem problem) throws IOException;

    /**
     * Receives a note or a warning about how the input was read, such as the date that was chosen.
     * The default implementation ignores it.
     */
    default void note(Note note) {}
  }
}
