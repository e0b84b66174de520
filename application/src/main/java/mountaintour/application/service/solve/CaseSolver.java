package mountaintour.application.service.solve;

import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Question;
import mountaintour.application.SolvedCase;
import mountaintour.application.assemble.ShiftRulesFactory;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.report.ShiftedNames;
import mountaintour.domain.ShiftRules;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Timetable;

/**
 * Solves one timetable at a time, finding a route, a fleet, or a fleet with shifted tours, as
 * {@code question} asks. The command line, batches and the library all use this class, which is
 * thread-safe.
 *
 * @param workLimit the maximum number of steps of the search for a route or for shifts
 * @param showsBlocks whether the output shows which tours each vehicle runs. If not, the solver
 *     skips the work of keeping each vehicle on one transit line, unless that is part of the
 *     objective.
 */
public record CaseSolver(
    FindRouteUseCase routeFinder,
    FindFleetUseCase fleetFinder,
    Question question,
    long workLimit,
    boolean showsBlocks) {
  /**
   * Finds the route or the fleet for the timetable in {@code unsolved}, and returns the two
   * together.
   *
   * @throws InputException if the options for shifting do not fit the timetable, for example
   *     because they name a tour that does not exist
   */
  public SolvedCase solve(Case unsolved) throws InputException {
    Timetable timetable = unsolved.timetable();
    if (!question.isFleet()) {
      return SolvedCase.withRoute(unsolved, routeFinder.findRoute(timetable, workLimit));
    }
    boolean needsRoutes = showsBlocks || timetable.objective().isHours();
    Timetable forFleet = needsRoutes ? timetable : timetable.withoutFeedRoutes();
    if (question.shift().isEmpty()) {
      return SolvedCase.withFleet(unsolved, fleetFinder.findFleet(forFleet));
    }
    ShiftRules rules =
        ShiftRulesFactory.create(unsolved, question.shift().get()).workLimit(workLimit).build();
    ShiftedFleet shifted = fleetFinder.findShiftedFleet(forFleet, rules);
    return SolvedCase.withShifts(ShiftedNames.applyTo(unsolved, shifted), shifted);
  }
}
