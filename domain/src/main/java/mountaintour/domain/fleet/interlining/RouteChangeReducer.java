package mountaintour.domain.fleet.interlining;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * Rearranges an optimal fleet plan so that vehicles change their GTFS route (their bus line, for
 * example) less often. Adds no vehicle and no empty running.
 *
 * <p>If there are no empty runs, the result has the fewest possible changes. The same normally
 * holds for a small part. In a large part with empty runs, only some tours are reconsidered.
 * Reconsidering them all would take ten times as long, and save only a few percent of the changes.
 */
public final class RouteChangeReducer {
  private static final int DUMMY_RANK = 5;
  private static final int MAX_ENTRY_ARCS = 1 << 19; // about 30 MB for one network

  /**
   * Limits on the search for a pairing in which fewer vehicles change their bus or rail line. If a
   * search would exceed a limit, its tours are split into two halves, which are searched
   * separately.
   *
   * @param minTourCount how many tours the search reconsiders at least, if the part has that many
   * @param entryArcsPerTour how many alternative connections a tour may have, on average
   * @param stepsPerTour the search steps allowed for each of the first {@code minTourCount} tours.
   *     Each further tour is allowed a tenth as many.
   */
  public record Effort(int minTourCount, int entryArcsPerTour, int stepsPerTour) {
    public static final Effort DEFAULT = new Effort(4000, 64, 2000);
  }

  private final TourGraph graph;
  private final Cancellation cancellation;
  private final int[] routeOf;
  private final int firstDummy;
  private final int[] next;

  /**
   * Prepares to rearrange the pairing {@code next} in place, so that fewer vehicles change their
   * GTFS route (their bus line, for example).
   *
   * @param routeOf the GTFS route of each tour, numbered from 0 without gaps
   * @param firstDummy the number of real tours. Tours from this number on are artificial ones that
   *     fill the night, and a change of route to or from them is not counted.
   * @param next for each tour, the tour that its vehicle runs next. This pairing must have the
   *     fewest vehicles and the least empty running.
   */
  public RouteChangeReducer(
      TourGraph graph, int[] routeOf, int firstDummy, int[] next, Cancellation cancellation) {
    this.firstDummy = firstDummy;
    this.graph = graph;
    this.cancellation = cancellation;
    this.routeOf = routeOf;
    this.next = next;
  }

  int countChanges() {
    return toursBeforeChanges().length;
  }

  /**
   * Rearranges the pairing so that fewer vehicles change their GTFS route (their bus line, for
   * example). Returns whether the number of changes is then proven minimal.
   *
   * @param flow the minimum-cost flow that the pairing was taken from; null if and only if empty
   *     runs are not allowed
   */
  public boolean reduce(@Nullable FlowPairing flow, Effort effort) {
    // First find the fewest changes that are possible without altering any empty run.
    if (countChanges() > 0) {
      new SameRouteMatcher(graph, routeOf, next).rematchAll(cancellation);
    }
    // Then, if there are empty runs, choose the next tour again for the vehicles that still change
    // route, and for some others.
    int[] tours = toursBeforeChanges();
    if (flow == null || tours.length == 0 || !mayRunEmpty()) {
      return true;
    }
    if (tours.length < effort.minTourCount()) {
      tours = selectCandidates(tours, Math.min(effort.minTourCount(), next.length));
    }
    return (rematch(tours, flow, effort) && tours.length == next.length) || countChanges() == 0;
  }

  /**
   * Returns whether any optimal pairing might use an empty run. Returns true if the current pairing
   * uses one. Also returns true if some empty run between two camps takes no time, because another
   * pairing could use that run at no cost.
   */
  private boolean mayRunEmpty() {
    for (int tour = 0; tour < next.length; tour++) {
      if (graph.to(tour) != graph.from(next[tour])) {
        return true;
      }
    }
    for (int from = 0; from < graph.campCount(); from++) {
      int[] runs = graph.runTimesFrom(from);
      for (int to = 0; to < graph.campCount(); to++) {
        if (runs[to] == 0 && to != from) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns the tours after which the vehicle changes to another GTFS route, such as another bus
   * line.
   */
  private int[] toursBeforeChanges() {
    IntList tours = new IntList();
    for (int tour = 0; tour < firstDummy; tour++) {
      if (routeOf[tour] != routeOf[next[tour]] && next[tour] < firstDummy) {
        tours.add(tour);
      }
    }
    return tours.toArray();
  }

  /**
   * Selects the {@code count} tours that are most worth pairing again, in order to keep vehicles on
   * one GTFS route (one bus line, for example). The tours in {@code changing} are selected first,
   * then the other tours of the same routes, and then all remaining tours.
   *
   * @param changing the tours after which the vehicle currently changes to another route
   */
  private int[] selectCandidates(int[] changing, int count) {
    boolean[] routeHasChange = new boolean[next.length];
    for (int tour : changing) {
      routeHasChange[routeOf[tour]] = true;
    }
    int[] rank = new int[next.length];
    int[] shortness = new int[next.length];
    // Within each class, prefer tours before an empty run, and then tours before a long wait,
    // because their vehicles have the most alternatives.
    for (int tour = 0; tour < next.length; tour++) {
      boolean runs = graph.to(tour) != graph.from(next[tour]);
      rank[tour] = (routeHasChange[routeOf[tour]] ? 1 : 3) + (runs ? 0 : 1);
      shortness[tour] = graph.period() - graph.waitFor(graph.readyTime(tour), next[tour]);
    }
    // Dummy tours come last, since each one reaches every camp, which makes the network large.
    Arrays.fill(rank, firstDummy, rank.length, DUMMY_RANK);
    for (int tour : changing) {
      rank[tour] = 0;
    }
    return Arrays.copyOf(RadixSort.sortedIndices(rank, shortness), count);
  }

  /**
   * Lets the vehicles that finish {@code tours} exchange their next tours, so that as few as
   * possible change their GTFS route (their bus line, for example). If there are too many tours to
   * solve at once, splits them into an earlier and a later half, and solves each half separately.
   *
   * @return true if the tours were solved at once, in which case no exchange among them is better
   */
  private boolean rematch(int[] tours, FlowPairing flow, Effort effort) {
    int[] successors = new int[tours.length];
    int[] departures = new int[tours.length];
    for (int i = 0; i < tours.length; i++) {
      successors[i] = next[tours[i]];
      departures[i] = graph.departure(successors[i]);
    }
    if (tours.length < 2 || tryRematch(tours, successors, flow, effort)) {
      return true;
    }

    int[] byTime = RadixSort.sortedIndices(departures);
    for (int i = 0; i < tours.length; i++) {
      byTime[i] = tours[byTime[i]];
    }
    rematch(Arrays.copyOfRange(byTime, 0, tours.length / 2), flow, effort);
    rematch(Arrays.copyOfRange(byTime, tours.length / 2, tours.length), flow, effort);
    return false;
  }

  private boolean tryRematch(int[] tours, int[] successors, FlowPairing flow, Effort effort) {
    AdmissibleArcs arcs =
        new AdmissibleArcs(
            new EventsByPotential(tours, graph::to, flow::arrivalPotential),
            new EventsByPotential(successors, graph::from, flow::departurePotential));
    long size = Math.max(tours.length, effort.minTourCount());
    // Large networks get fewer steps per tour, because the work is lost if they must be split.
    long steps =
        effort.stepsPerTour() * (effort.minTourCount() + (size - effort.minTourCount()) / 10);
    long maxArcs = Math.min(effort.entryArcsPerTour() * size, MAX_ENTRY_ARCS);
    return arcs.tryFind(graph, maxArcs, cancellation)
        && new RouteChangeNetwork(arcs, routeOf).solve(next, steps, cancellation);
  }
}
