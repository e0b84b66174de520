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
 * Finds the fastest route that starts and finishes at the base and takes every tour exactly once.
 *
 * <p>Every route rides the same tours, so only the waiting can differ. The solver minimises the
 * waiting in four steps, each of which has its own class:
 *
 * <ol>
 *   <li>{@link Pairing} decides, at each camp separately, which departure follows each arrival so
 *       that the waiting is least.
 *   <li>{@link Loops} finds the separate round trips, or loops, into which that pairing splits the
 *       tours.
 *   <li>{@link MergeSearch} chooses the fewest camps at which to merge the loops. Each merge costs
 *       one more period of waiting.
 *   <li>{@link Splicer} applies the merges, and lists the tours in order.
 * </ol>
 *
 * <p>So {@code total = riding + least waiting + period * merges}. The method is exact and takes O(n
 * log n) time for n tours, unless many camps each touch three or more loops. Choosing the merges is
 * then NP-hard, and the search for them stops at a work limit.
 *
 * <p>If empty runs are allowed, the pairing is a minimum-cost flow and is still exact, but the
 * loops are joined by a heuristic. {@link Solution#isOptimal} tells whether a result is proven
 * fastest.
 *
 * <p>A solver is immutable and thread-safe. Its results depend only on the timetable and the work
 * limit.
 */
public final class Solver {
  /** The default limit on the number of search steps, which allows a second or two of search. */
  public static final long DEFAULT_WORK_LIMIT = 200_000_000;

  private final long workLimit;

  /** Creates a solver with the {@linkplain #DEFAULT_WORK_LIMIT default work limit}. */
  public Solver() {
    this(DEFAULT_WORK_LIMIT);
  }

  /**
   * Creates a solver with the given work limit.
   *
   * @param workLimit the approximate maximum number of steps to spend on searching for fewer merges
   * @throws IllegalArgumentException if {@code workLimit} is negative
   */
  public Solver(long workLimit) {
    if (workLimit < 0) {
      throw new IllegalArgumentException("work limit is " + workLimit + "; expected 0 or more");
    }
    this.workLimit = workLimit;
  }

  /**
   * Finds the fastest route through {@code timetable}.
   *
   * @throws DisconnectedException if some camp cannot be reached from the base, which is possible
   *     only after {@link Timetable.Builder#allowPieces}
   * @throws IllegalArgumentException if the timetable {@linkplain Timetable#hasFleetRules has rules
   *     that only a fleet can obey}
   */
  public Solution solve(Timetable timetable) {
    return solve(timetable, Cancellation.NEVER);
  }

  /**
   * Finds the fastest route as {@link #solve(Timetable)} does, in a search that can be cancelled.
   *
   * @param stop polled regularly on the calling thread; returns true to cancel the search
   * @throws StoppedException as soon as {@code stop} returns true
   */
  public Solution solve(Timetable timetable, BooleanSupplier stop) {
    return solve(timetable, StoppedException.throwWhen(stop));
  }

  private Solution solve(Timetable timetable, Cancellation cancellation) {
    timetable.compiled().requireRoute();
    cancellation.check();
    return timetable.allowsEmptyRuns()
        ? solveWithEmptyRuns(timetable.graph(), cancellation)
        : solveWithoutEmptyRuns(timetable.graph(), cancellation);
  }

  private Solution solveWithoutEmptyRuns(TourGraph graph, Cancellation cancellation) {
    Pairing pairing = Pairing.forRoute(graph, cancellation);
    Loops loops = Loops.of(pairing);
    Merges merges =
        new MergeSearch(graph, loops, workLimit, cancellation).findFewest(pairing.finishes());
    Splicer splicer = new Splicer(graph, pairing, merges);
    return new Solution(graph, merges.gaps(pairing, graph.period()), splicer);
  }

  private Solution solveWithEmptyRuns(TourGraph graph, Cancellation cancellation) {
    int[] successors = FlowPairing.forRoute(graph, cancellation).successors();
    SwapSearch.Result route = SwapSearch.join(graph, successors, workLimit, cancellation);
    Solution solution = new Solution(graph, route.gaps(), route.tourOrder());
    // The heuristic may miss the optimum, and allowing empty runs must never make a route slower.
    boolean mayDoBetter = !solution.isOptimal() && graph.hasRouteWithoutRuns();
    return mayDoBetter ? solution.orFaster(solveWithoutEmptyRuns(graph, cancellation)) : solution;
  }
}
