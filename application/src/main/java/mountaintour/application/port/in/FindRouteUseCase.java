package mountaintour.application.port.in;

import mountaintour.domain.Solution;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;

/**
 * Finds the fastest route that takes every tour of a timetable. The caller supplies the timetable
 * as an object rather than as a file.
 */
public interface FindRouteUseCase {
  /**
   * Returns the fastest route that can be found within the work limit, together with a lower bound
   * on its time.
   *
   * @param timetable the tours to take
   * @param workLimit the maximum number of search steps, as described at {@link Solver}
   */
  Solution findRoute(Timetable timetable, long workLimit);

  /** Returns the fastest route that can be found within {@link Solver#DEFAULT_WORK_LIMIT}. */
  default Solution findRoute(Timetable timetable) {
    return findRoute(timetable, Solver.DEFAULT_WORK_LIMIT);
  }
}
