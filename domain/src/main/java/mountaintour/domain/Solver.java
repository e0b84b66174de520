package mountaintour.domain;

import java.util.function.BooleanSupplier;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.merging.Loops;
import mountaintour.domain.merging.MergeSearch;
import mountaintour.domain.merging.Merges;
import mountaintour.domain.merging.Splicer;
import mountaintour.domain.merging.swaps.SwapSearch;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.search.Cancellation;

/**
 * Finds the fastest route that takes every tour once: pair arrivals with departures for the least
 * waiting, then merge the loops that leaves. Near-linear in tours unless many camps each touch
 * three or more loops; that part is NP-hard, and is searched within a work limit.
 *
 * <p>With empty runs, the pairing is a flow and is exact, but the merging is a heuristic.
 *
 * <p>Immutable and safe to share between threads. Results depend on the input and limit alone.
 */
public final class Solver {
  /** The default work limit: a second or two of search. */
  public static final long DEFAULT_WORK_LIMIT = 200_000_000;

  private final long workLimit;

  public Solver() {
    this(DEFAULT_WORK_LIMIT);
  }

  /** A solver that spends about {@code workLimit} steps at most on proving merges fewest. */
  public Solver(long workLimit) {
    if (workLimit < 0) {
      throw new IllegalArgumentException("work limit is " + workLimit + "; expected 0 or more");
    }
    this.workLimit = workLimit;
  }

  /**
   * Finds the route.
   *
   * @throws DisconnectedException if the timetable was allowed to be in pieces, and is
   */
  public Solution solve(Timetable timetable) {
    return solve(timetable, Cancellation.NEVER);
  }

  /**
   * As {@link #solve(Timetable)}, and asks {@code stop} now and then, on this thread.
   *
   * @throws StoppedException once {@code stop} is true
   */
  public Solution solve(Timetable timetable, BooleanSupplier stop) {
    return solve(timetable, StoppedException.throwWhen(stop));
  }

  private Solution solve(Timetable timetable, Cancellation cancellation) {
    timetable.requireRoute();
    TourGraph graph = timetable.graph();
    cancellation.check();
    return graph.allowsEmptyRuns()
        ? solveWithEmptyRuns(graph, cancellation)
        : solveWithoutEmptyRuns(graph, cancellation);
  }

  private Solution solveWithoutEmptyRuns(TourGraph graph, Cancellation cancellation) {
    Pairing pairing = Pairing.withLeastWaiting(graph, cancellation);
    Loops loops = Loops.of(pairing);
    Merges merges =
        new MergeSearch(graph, loops, workLimit, cancellation).findFewest(pairing.finishes());
    return new Solution(
        graph, merges.gaps(pairing, graph.period()), new Splicer(graph, pairing, merges));
  }

  private Solution solveWithEmptyRuns(TourGraph graph, Cancellation cancellation) {
    int[] successors = FlowPairing.forRoute(graph, cancellation).successors();
    SwapSearch swaps = SwapSearch.join(graph, successors, workLimit, cancellation);
    Solution solution = new Solution(graph, swaps.gaps(), swaps::order);
    // Swaps may miss the optimum, and allowing runs must never make a route slower.
    boolean mayDoBetter = !solution.isOptimal() && graph.hasRouteWithoutRuns();
    return mayDoBetter ? solution.orFaster(solveWithoutEmptyRuns(graph, cancellation)) : solution;
  }
}
