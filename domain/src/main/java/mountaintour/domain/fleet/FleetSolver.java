package mountaintour.domain.fleet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import mountaintour.domain.fleet.hours.HoursCosts;
import mountaintour.domain.fleet.hours.HoursNetwork;
import mountaintour.domain.fleet.interlining.RouteChangeReducer;
import mountaintour.domain.fleet.interlining.RouteChangeReducer.Effort;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest fleet for one part of a timetable, by deciding which tour each vehicle runs
 * next. The goals, in order, are the fewest vehicles, the least empty running, and few changes from
 * one bus or rail line to another. The first two goals are met exactly.
 *
 * <ol>
 *   <li>Tours that one vehicle must run in a row are combined into one tour ({@link TourChains}).
 *   <li>If the tours run only once, they are turned into a repeating timetable ({@link
 *       SingleDayReduction}).
 *   <li>The tours are paired for the first two goals ({@link BestPairing}).
 *   <li>Among equally good pairings, one with few changes of line is chosen ({@link
 *       RouteChangeReducer}).
 *   <li>The combined tours are expanded to the original tours again.
 * </ol>
 *
 * <p>For the hours objective, step 2 only counts the vehicles, and {@link HoursNetwork} replaces
 * steps 3 and 4.
 */
public final class FleetSolver {
  private final PartGraph part;
  private final @Nullable Tags feedRoutes;
  private final Cancellation cancellation;

  /**
   * Creates a solver that finds the smallest fleet for {@code part}.
   *
   * @param feedRoutes the GTFS route (such as a bus line) of each tour of the whole timetable, or
   *     null if the solver need not try to keep each vehicle on one line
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
    return new PartPairing(
        part, next, Map.of(), countRouteChanges(next, Map.of()), hasFewestChanges);
  }

  /**
   * Finds the plan with the fewest vehicles and then the least cost under the hours objective. The
   * tours must run only once.
   */
  public PartPairing solveForHours(HoursCosts costs) {
    TourChains chains = new TourChains(part);
    TourGraph graph = chains.graph();
    int[] startRoutes = new int[graph.tourCount()];
    int[] endRoutes = new int[graph.tourCount()];
    Arrays.setAll(startRoutes, chain -> routeOf(chains.firstTour(chain)));
    Arrays.setAll(endRoutes, chain -> routeOf(chains.lastTour(chain)));
    int vehicleCount = new SingleDayReduction(part, graph, cancellation).countVehicles();
    HoursNetwork network = new HoursNetwork(graph, part.depots(), costs, startRoutes, endRoutes);
    int[] nextChain = network.solve(vehicleCount, cancellation);
    Map<Integer, Integer> returns = new HashMap<>();
    for (int chain = 0; chain < nextChain.length; chain++) {
      int next = nextChain[chain];
      if (next != PartGraph.NONE) {
        int depot =
            costs.depotBetween(
                graph, part.depots(), chain, next, endRoutes[chain] != startRoutes[next]);
        if (depot != HoursCosts.NO_DEPOT) {
          returns.put(chains.lastTour(chain), depot);
        }
      }
    }
    int[] next = chains.toTourSuccessors(nextChain);
    int changeCount = countRouteChanges(next, returns);
    return new PartPairing(part, next, returns, changeCount, changeCount == 0);
  }

  private BestPairing pairChains(TourGraph chains) {
    cancellation.check();
    return part.runsOnce()
        ? new SingleDayReduction(part, chains, cancellation).pair()
        : BestPairing.of(chains, cancellation);
  }

  /**
   * Rearranges the pairing in {@code best} so that vehicles change less often from one GTFS route
   * (such as a bus line) to another. Returns whether the number of changes is then proven minimal.
   */
  private boolean reduceRouteChanges(BestPairing best, TourChains chains) {
    int chainCount = chains.graph().tourCount();
    int[] routes = numberRoutes(chains, best.next().length);
    boolean isProven =
        new RouteChangeReducer(best.graph(), routes, chainCount, best.next(), cancellation)
            .reduce(best.flow(), Effort.DEFAULT);
    // The reducer knows each chain only by its first tour's route, so its proof does not hold if a
    // chain ends on another route.
    for (int chain = 0; chain < chainCount; chain++) {
      isProven &= routeOf(chains.firstTour(chain)) == routeOf(chains.lastTour(chain));
    }
    return isProven;
  }

  /**
   * Returns the GTFS route (such as a bus line) of each of the {@code chains}, as a number from 0.
   * A chain is a sequence of tours that one vehicle must run in a row.
   *
   * @param length the length of the result, which may exceed the number of chains. The extra
   *     entries are for artificial tours that the solver has added. They share a route number of
   *     their own.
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

  /** Counts the changes of route, apart from those at which the vehicle returns to a depot. */
  private int countRouteChanges(int[] next, Map<Integer, Integer> returns) {
    int count = 0;
    for (int tour = 0; tour < next.length; tour++) {
      boolean changes = next[tour] != PartGraph.NONE && routeOf(tour) != routeOf(next[tour]);
      count += changes && !returns.containsKey(tour) ? 1 : 0;
    }
    return count;
  }

  private int routeOf(int tour) {
    return feedRoutes == null ? 0 : feedRoutes.textId(part.globalTour(tour));
  }
}
