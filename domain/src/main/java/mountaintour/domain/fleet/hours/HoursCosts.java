package mountaintour.domain.fleet.hours;

import java.util.List;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;

/**
 * The settings of the hours objective. A plan's cost is the sum of its time outside depots, its
 * empty running (which therefore counts twice), and a penalty for each change of route. Time in a
 * depot is free.
 *
 * @param routeChange the penalty when a vehicle's next tour is on another route, unless the vehicle
 *     returns to a depot in between
 * @param minDepotStay the shortest time that a vehicle may spend in a depot between two tours
 */
public record HoursCosts(int routeChange, int minDepotStay) {
  /** The number that stands for "no depot". */
  public static final int NO_DEPOT = -1;

  /**
   * Returns the depot to which a vehicle should return between {@code tour} and {@code next}, or
   * {@link #NO_DEPOT} if there is no time for that, or if staying out costs no more.
   */
  public int depotBetween(
      TourGraph tours, List<Integer> depots, int tour, int next, boolean changesRoute) {
    int depot = depotOnTheWay(tours, depots, tours.to(tour), tours.from(next));
    long viaDepot = runsVia(tours, depot, tours.to(tour), tours.from(next));
    long stayingOut =
        tours.gap(tour, next) + tours.runBetween(tour, next) + (changesRoute ? routeChange : 0);
    long available = (long) tours.departure(next) - tours.readyTime(tour);
    return isReturnBetter(viaDepot, available, stayingOut) ? depot : NO_DEPOT;
  }

  /**
   * Returns whether a vehicle can return to a depot between two tours, and saves by doing so.
   *
   * @param viaDepot the time of the runs to and from the depot
   * @param available the time from the end of the vehicle's turn to its next departure
   * @param stayingOut the cost of going straight to the next tour and waiting there
   */
  boolean isReturnBetter(long viaDepot, long available, long stayingOut) {
    return viaDepot + minDepotStay <= available && 2 * viaDepot < stayingOut;
  }

  /**
   * Returns the depot with the shortest way from one camp to the other, or {@link #NO_DEPOT} if
   * there is none.
   */
  static int depotOnTheWay(TourGraph tours, List<Integer> depots, int from, int to) {
    int best = NO_DEPOT;
    for (int depot : depots) {
      if (runsVia(tours, depot, from, to) < runsVia(tours, best, from, to)) {
        best = depot;
      }
    }
    return best;
  }

  /**
   * Returns the time of the runs from one camp to {@code depot} and on to the other camp. The
   * result is at least {@link RunTimes#NONE} if there are no such runs.
   */
  static long runsVia(TourGraph tours, int depot, int from, int to) {
    return depot < 0 ? RunTimes.NONE : (long) tours.runTime(from, depot) + tours.runTime(depot, to);
  }
}
