package mountaintour.application.port.in;

import mountaintour.domain.Solution;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;

/** Finds the fastest route of a timetable that is already in memory. */
public interface FindRouteUseCase {
  /** Searches for at most {@code workLimit} steps; see {@link Solver}. */
  Solution findRoute(Timetable timetable, long workLimit);

  default Solution findRoute(Timetable timetable) {
    return findRoute(timetable, Solver.DEFAULT_WORK_LIMIT);
  }
}
