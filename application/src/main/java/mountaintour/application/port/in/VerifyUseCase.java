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
   * Judges the given route of each case of an input. Closes neither stream.
   *
   * @param input the timetables
   * @param routes the routes to check, one for each case
   * @param options how to read the input, and the work limit of the search for the optimum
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
    /** Receives the verdict on the route of one case. */
    void verdict(Verdict verdict) throws IOException;

    /** Receives a problem in the input that holds the timetables. */
    void inputProblem(Problem problem);

    /** Receives a problem in the file of routes, such as a route for a case that does not exist. */
    void routesProblem(Problem problem);

    /**
     * Receives a note or warning about how the timetables were read. The default implementation
     * ignores it.
     */
    default void inputNote(Note note) {}
  }

  /**
   * The judgement of the route that was given for one case.
   *
   * @param caseNumber the position of the case in the input, starting at 1
   * @param kind whether the route is optimal, and if not, why
   * @param explanation the judgement as text for the user
   */
  record Verdict(int caseNumber, Kind kind, String explanation) {}

  /** The possible judgements of a route. */
  enum Kind {
    /** The route is valid, and its time equals the proven lower bound. */
    OPTIMAL,
    /**
     * The route is valid and at least as fast as the best route found, but slower than the proven
     * lower bound.
     */
    UNPROVEN,
    /** The route is valid, but a faster route exists. */
    SLOWER,
    /** The route cannot be travelled, or does not take every tour exactly once. */
    INVALID,
    /** No route was given for the case. */
    MISSING
  }

  /**
   * The totals of a verification.
   *
   * @param optimal the number of cases whose route is optimal
   * @param faults the number of all other verdicts plus the number of problems. It is 0 if
   *     everything is correct.
   */
  record Report(int optimal, int faults) {}
}
