package mountaintour.domain.fleet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import mountaintour.domain.fleet.interlining.RouteChangeReducer;
import mountaintour.domain.fleet.interlining.RouteChangeReducer.Effort;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest fleet for one part of a timetable, by deciding which tour each vehicle runs
 * after each tour. The goals, in order, are the fewest vehicles, the least empty running, and few
 * changes between feed routes (bus lines, for example). The first two are met exactly.
 *
 * <ol>
 *   <li>Each chain of linked tours is contracted to one tour ({@link TourChains}).
 *   <li>The chains are paired for the least time between them ({@link BestPairing}). A day that
 *       runs once is first turned into a repeating timetable ({@link SingleDayReduction}).
 *   <li>Among equally good pairings, one with few route changes is chosen ({@link
 *       RouteChangeReducer}).
 *   <li>The pairing of the chains is expanded to a pairing of the original tours.
 * </ol>
 */
public final class FleetSolver {
  private final PartGraph part;
  private final @Nullable Tags feedRoutes;
  private final Cancellation cancellation;

  /**
   * Creates a solver for {@code part}.
   *
   * @param feedRoutes the feed route of each tour of the whole timetable, or null to ignore routes
   */
  public FleetSolver(PartGraph part, @Nullable Tags feedRoutes, Cancellation cancellation) {
    this.part = part;
    this.feedRoutes = feedRoutes;
    this.cancellation = cancellation;
  }

  public PartPairing solve() {
    TourChains chains = new TourChains(part);
    BestPairing best = pairChains(chains.graph());
    boolean hasFewestChanges = feedRoutes == null || reduceRouteChanges(best, chains);
    int[] next = expandToTours(best, chains);
    return new PartPairing(part, next, countRouteChanges(next), hasFewestChanges);
  }

  private BestPairing pairChains(TourGraph chains) {
    cancellation.check();
    return part.runsOnce()
        ? new SingleDayReduction(part, chains, cancellation).pair()
        : BestPairing.of(chains, cancellation);
  }

  /**
   * Changes the successors in {@code best} so that fewer vehicles change their feed route, and
   * returns whether the number of changes is then proven minimal. The search knows each chain only
   * by its first tour's route, so there is no proof if a chain ends on another route.
   */
  private boolean reduceRouteChanges(BestPairing best, TourChains chains) {
    int chainCount = chains.graph().tourCount();
    int[] routes = numberRoutes(chains, best.next().length);
    boolean isProven =
        new RouteChangeReducer(best.graph(), routes, chainCount, best.next(), cancellation)
            .reduce(best.flow(), Effort.DEFAULT);
    for (int chain = 0; chain < chainCount; chain++) {
      isProven &= routeOf(chains.firstTour(chain)) == routeOf(chains.lastTour(chain));
    }
    return isProven;
  }

  /**
   * Returns the feed route of each chain, with the routes numbered 0, 1, 2 and so on. The array is
   * padded to {@code length} with one more number, which is the route of any dummy tours.
   */
  private int[] numberRoutes(TourChains chains, int length) {
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] routes = new int[length];
    int previous = PartGraph.NONE;
    for (int chain = 0; chain < chains.graph().tourCount(); chain++) {
      int route = routeOf(chains.firstTour(chain));
      if (route == previous) { // a route's tours are mostly consecutive, which saves look-ups
        routes[chain] = routes[chain - 1];
      } else {
        routes[chain] = numbers.getOrDefault(route, numbers.size());
        numbers.put(route, routes[chain]);
      }
      previous = route;
    }
    Arrays.fill(routes, chains.graph().tourCount(), length, numbers.size());
    return routes;
  }

  private int[] expandToTours(BestPairing best, TourChains chains) {
    return chains.toTourSuccessors(
        part.runsOnce() ? SingleDayReduction.toBlocks(chains.graph(), best) : best.next());
  }

  private int countRouteChanges(int[] next) {
    int count = 0;
    for (int tour = 0; tour < next.length; tour++) {
      count += next[tour] != PartGraph.NONE && routeOf(tour) != routeOf(next[tour]) ? 1 : 0;
    }
    return count;
  }

  private int routeOf(int tour) {
    return feedRoutes == null ? 0 : feedRoutes.textId(part.globalTour(tour));
  }
}
