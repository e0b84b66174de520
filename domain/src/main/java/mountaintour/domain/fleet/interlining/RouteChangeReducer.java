package mountaintour.domain.fleet.interlining;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * Rearranges an optimal fleet plan so that vehicles change their feed route (their bus line, for
 * example) less often, without adding a vehicle or any empty running.
 *
 * <p>First, {@link SameRouteMatcher} finds the fewest changes that leave every empty run as it is.
 * If there are empty runs, a {@link RouteChangeNetwork} then pairs again the tours that still
 * change route, along with some others. In a small part that covers all tours, so the result is the
 * minimum. In a large part, including the other tours would take ten times as long and save only a
 * few percent of the changes.
 */
public final class RouteChangeReducer {
  private static final int DUMMY_RANK = 5;
  private static final int MAX_ENTRY_ARCS = 1 << 19; // about 30 MB for one network

  /**
   * Limits on the work spent on reducing route changes with a flow network. A network that exceeds
   * a limit is split into two halves, which are solved separately.
   *
   * @param minTourCount the minimum number of tours to pair again, if the part has that many
   * @param entryArcsPerTour the maximum number of arcs from arrivals, per tour in the network
   * @param stepsPerTour the maximum number of search steps per tour. Tours beyond {@code
   *     minTourCount} add only a tenth as many each, because the work is lost if the network must
   *     be split.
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
   * Creates a reducer that changes {@code next} in place.
   *
   * @param routeOf the feed route of each tour, numbered from 0 without gaps
   * @param firstDummy the number of real tours. Later tours are dummies that stand for the night
   *     between two days, and a change to or from a dummy is not counted.
   * @param next the successor of each tour in a plan with the fewest vehicles and the least empty
   *     running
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
   * Reduces the number of route changes, and returns whether that number is then proven minimal.
   *
   * @param flow the flow that gave the pairing; null if and only if empty runs are not allowed
   */
  public boolean reduce(@Nullable FlowPairing flow, Effort effort) {
    if (countChanges() > 0) {
      new SameRouteMatcher(graph, routeOf, next).rematchAll(cancellation);
    }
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
   * Returns whether some optimal pairing might use an empty run. That is so if the current pairing
   * uses one, or if a run between two different camps takes no time.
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

  /** Returns the tours whose vehicles go on to a tour of a different feed route. */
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
   * Selects the {@code count} tours whose successors are most worth choosing again. The tours in
   * {@code changing}, which precede a route change, come first, and then the other tours of their
   * routes. Within each of these classes, tours before an empty run are preferred, and then tours
   * before a long wait, because their vehicles have the most alternatives.
   */
  private int[] selectCandidates(int[] changing, int count) {
    boolean[] routeHasChange = new boolean[next.length];
    for (int tour : changing) {
      routeHasChange[routeOf[tour]] = true;
    }
    int[] rank = new int[next.length];
    int[] shortness = new int[next.length];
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
   * Redistributes the successors of {@code tours} among those tours, to minimise route changes. If
   * the problem is too large, splits it in two by time of day and returns false, since the result
   * may then not be minimal.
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
    long steps =
        effort.stepsPerTour() * (effort.minTourCount() + (size - effort.minTourCount()) / 10);
    long maxArcs = Math.min(effort.entryArcsPerTour() * size, MAX_ENTRY_ARCS);
    return arcs.tryFind(graph, maxArcs, cancellation)
        && new RouteChangeNetwork(arcs, routeOf).solve(next, steps, cancellation);
  }
}
