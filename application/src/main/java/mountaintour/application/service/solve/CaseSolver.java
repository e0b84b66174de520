package mountaintour.application.service.solve;

import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.assemble.ShiftRulesFactory;
import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.application.port.in.FindRouteUseCase;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.report.ShiftedNames;
import mountaintour.application.service.read.ReaderRegistry;
import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftRules;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Solution;
import mountaintour.domain.Timetable;

/** Takes a case from its draft to its route or fleet. Many threads can use it at once. */
record CaseSolver(
    FindRouteUseCase routeFinder,
    FindFleetUseCase fleetFinder,
    Question question,
    long workLimit,
    boolean showsBlocks) {
  /** What became of a case. */
  sealed interface Outcome {}

  record RouteFound(Case solved, Solution solution) implements Outcome {}

  record FleetFound(Case solved, Fleet fleet) implements Outcome {}

  record ShiftsFound(Case solved, ShiftedFleet shifted) implements Outcome {}

  record Refused(List<Problem> problems) implements Outcome {}

  Outcome solve(TimetableReader.Draft draft) {
    try {
      Case built = ReaderRegistry.build(draft, question);
      Timetable forFleet = showsBlocks ? built.timetable() : built.timetable().withoutFeedRoutes();
      if (question.shift().isPresent()) {
        ShiftRules rules =
            ShiftRulesFactory.create(built, question.shift().get()).workLimit(workLimit).build();
        ShiftedFleet shifted = fleetFinder.findShiftedFleet(forFleet, rules);
        return new ShiftsFound(ShiftedNames.applyTo(built, shifted), shifted);
      }
      return question.isFleet()
          ? new FleetFound(built, fleetFinder.findFleet(forFleet))
          : new RouteFound(built, routeFinder.findRoute(built.timetable(), workLimit));
    } catch (InputException e) {
      return new Refused(e.problems());
    }
  }
}
