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
 * Answers a question about one case with a route, a fleet, or a fleet with shifted tours. The
 * command line, batches and the library all solve through this class. It is safe for use by many
 * threads.
 *
 * @param workLimit the maximum number of steps of the search for a route or for shifts
 * @param showsBlocks false if only a fleet's totals are needed. The solver then saves time by not
 *     trying to keep each vehicle on one line.
 */
public record CaseSolver(
    FindRouteUseCase routeFinder,
    FindFleetUseCase fleetFinder,
    Question question,
    long workLimit,
    boolean showsBlocks) {
  /**
   * Returns the case together with the answer to the question.
   *
   * @throws InputException if the question's options for shifting do not fit the case
   */
  public SolvedCase solve(Case unsolved) throws InputException {
    Timetable timetable = unsolved.timetable();
    if (!question.isFleet()) {
      return SolvedCase.withRoute(unsolved, routeFinder.findRoute(timetable, workLimit));
    }
    Timetable forFleet = showsBlocks ? timetable : timetable.withoutFeedRoutes();
    if (question.shift().isEmpty()) {
      return SolvedCase.withFleet(unsolved, fleetFinder.findFleet(forFleet));
    }
    ShiftRules rules =
        ShiftRulesFactory.create(unsolved, question.shift().get()).workLimit(workLimit).build();
    ShiftedFleet shifted = fleetFinder.findShiftedFleet(forFleet, rules);
    return SolvedCase.withShifts(ShiftedNames.applyTo(unsolved, shifted), shifted);
  }
}
