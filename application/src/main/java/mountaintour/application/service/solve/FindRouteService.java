package mountaintour.application.service.solve;

import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.domain.Solution;
import mountaintour.domain.Solver;
import mountaintour.domain.Timetable;

/** Finds a route with the built-in solver, and cancels the search if the thread is interrupted. */
public final class FindRouteService implements FindRouteUseCase {
  @Override
  public Solution findRoute(Timetable timetable, long workLimit) {
    return new Solver(workLimit).solve(timetable, new InterruptCheck());
  }
}
