package mountaintour.domain.shifting;

import java.util.function.IntPredicate;
import mountaintour.domain.Timetable;
import mountaintour.domain.Timetables;
import mountaintour.domain.fleet.FleetSolver;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.fleet.PartPairing;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.search.SearchBudget;

/** Tours from camp 0 back to it, in a period of 100, that may shift by two steps of 1. */
final class Shuttles {
  final PartGraph part;
  final ShiftWindows windows;
  final SearchBudget budget;
  final PartPairing unshifted;

  /** Takes each tour's departure and arrival. */
  Shuttles(int... times) {
    this(tour -> false, times);
  }

  Shuttles(IntPredicate isFixed, int... times) {
    Timetable.Builder builder = Timetable.builder(100);
    for (int i = 0; i < times.length; i += 2) {
      builder.tour(0, 0, times[i], times[i + 1] - times[i]);
    }
    part = PartGraph.undivided(Timetables.schedule(builder));
    windows = new ShiftWindows(part, 1, 2, isFixed);
    budget = new SearchBudget(Long.MAX_VALUE, Cancellation.NEVER);
    unshifted = new FleetSolver(part, null, Cancellation.NEVER).solve();
  }

  ShiftedPairing pairing() {
    return new ShiftedPairing(unshifted, windows, budget);
  }
}
