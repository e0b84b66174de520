package mountaintour.application.port.in;

import java.io.IOException;
import java.io.InputStream;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.SolveOptions;

/**
 * Checks routes that came from any source, such as another program. Each route is replayed against
 * its timetable and compared with the optimum.
 */
public interface VerifyUseCase {
  /**
   * Checks whether each route in {@code routes} is valid and optimal for its timetable in {@code
   * input}. Closes neither stream.
   *
   * @param input the timetables
   * @param routes the routes to check, one for each timetable
   * @param options how to read the input, and how many steps the search for the optimum may take
   * @param listener receives the verdicts and the problems
   * @return the number of optimal routes and the number of faults
   * @throws IOException if a stream cannot be read, or the listener throws it
   */
  Report verify(InputStream input, InputStream routes, SolveOptions options, Listener listener)
      throws IOException;

  /**
   * Receives the verdicts and problems of a verification as they are found. Its methods are never
   * called concurrently.
   */
  interface Listener {
    /** Receives the verdict on the route that was given for one timetable. */
    void verdict(Verdict verdict) throws IOException;

    /** Receives a problem in the input that holds the timetables. */
    void inputProblem(Problem problem);

    /**
     * Receives a problem in the file of routes, such as a route for a timetable that the input does
     * not have.
     */
    void routesProblem(Problem problem);

    /**
     * Receives a note or warning about how the timetables were read. The default implementation
     * ignores it.
     */
    default void inputNote(Note note) {}
  }

  /**
   * The judgement of the route that was given for one timetable.
   *
   * @param caseNumber the position of the timetable in the input, starting at 1
   * @param kind whether the route is optimal, and if not, why
   * @param explanation the judgement as text for the user
   */
  record Verdict(int caseNumber, Kind kind, String explanation) {}

  /** The possible judgements of a route. */
  enum Kind {
    /** The route is valid, and its time equals the proven lower bound. */
    OPTIMAL,
    /**
     * The route is valid and may be optimal. The solver found no faster route, but could not prove
     * that none exists.
     */
    UNPROVEN,
    /** The route is valid, but a faster route exists. */
    SLOWER,
    /** The route cannot be travelled, or does not take every tour exactly once. */
    INVALID,
    /** No route was given for the timetable. */
    MISSING
  }

  /**
   * The totals of a verification.
   *
   * @param optimal the number of timetables whose given route is optimal
   * @param faults the number of verdicts other than {@link Kind#OPTIMAL}, plus the number of
   *     problems in the two files. It is 0 if everything is correct.
   */
  record Report(int optimal, int faults) {}
}
