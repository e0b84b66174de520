package mountaintour.domain.fleet.interlining;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * Makes vehicles keep to their feed route, where that costs no vehicle and no empty running.
 *
 * <p>A {@link SameRouteMatcher} at each camp finds the fewest changes that leave every empty run as
 * it is. Where there are runs, a {@link RouteChangeNetwork} then pairs anew the tours that still
 * change route, and some more. It takes all of a small part, so the result is then the fewest. On a
 * large one, the rest would take ten times as long and save a few changes in a hundred.
 */
public final class RouteChangeReducer {
  private static final int DUMMY_RANK = 5;
  private static final int MAX_ENTRY_ARCS = 1 << 19; // of a network; they take about 30 MB

  /**
   * How much work to spend.
   *
   * @param minTourCount so many are paired anew, if there are that many
   * @param entryArcsPerTour a network with more is solved in halves
   * @param stepsPerTour and so is one whose flow takes more; past {@code minTourCount}, a tour has
   *     a tenth as many, since each halving starts afresh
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
   * Works on {@code next}, a best pairing. Routes are numbered from 0, without gaps. Tours from
   * {@code firstDummy} on are rests between two days, and no change to or from one counts.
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

  /** Tells whether the changes are now proven fewest. Takes a flow exactly if there are runs. */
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

  /** Whether some best pairing may have a run: this one has, or there is one that takes no time. */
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

  /** The tours that are followed by one on another route. */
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
   * The tours before a change, and then others of the routes that have changes. Those before a run
   * come first, and then those before the longest gaps, as they have the most choice.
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
    // Each rest has a way to every camp, which makes the network large.
    Arrays.fill(rank, firstDummy, rank.length, DUMMY_RANK);
    for (int tour : changing) {
      rank[tour] = 0;
    }
    return Arrays.copyOf(RadixSort.sortedIndices(rank, shortness), count);
  }

  /** Shares out these tours' successors among them again. Tells whether it was done in one go. */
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
