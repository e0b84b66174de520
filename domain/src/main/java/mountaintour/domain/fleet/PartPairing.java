package mountaintour.domain.fleet;

import static mountaintour.domain.fleet.PartGraph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;

/**
 * The fleet plan for one part of a timetable. For each tour, it stores the tour that the same
 * vehicle runs next. The vehicle count, empty running and waiting are all computed from this
 * pairing.
 */
public final class PartPairing {
  private final PartGraph part;
  private final int[] next; // NONE after the last tour of a block that runs once
  // Maps each tour that is followed by a return to the depot that its vehicle visits.
  private final Map<Integer, Integer> returns;
  private final BitSet followers = new BitSet(); // tours that have a predecessor
  private final int routeChangeCount;
  private final boolean hasFewestRouteChanges;

  PartPairing(
      PartGraph part,
      int[] next,
      Map<Integer, Integer> returns,
      int routeChangeCount,
      boolean hasFewestRouteChanges) {
    this.part = part;
    this.next = next;
    this.returns = returns;
    this.routeChangeCount = routeChangeCount;
    this.hasFewestRouteChanges = hasFewestRouteChanges;
    for (int follower : next) {
      if (follower != NONE) {
        followers.set(follower);
      }
    }
  }

  public PartGraph part() {
    return part;
  }

  /**
   * Returns the tour that the same vehicle runs after {@code tour}, or {@link PartGraph#NONE} if
   * the tours run once and {@code tour} ends its block.
   */
  public int next(int tour) {
    return next[tour];
  }

  /**
   * Returns the depot that the vehicle visits between {@code tour} and its next tour, or {@link
   * PartGraph#NONE} if it visits none.
   */
  public int depotAfter(int tour) {
    return returns.isEmpty() ? NONE : returns.getOrDefault(tour, NONE);
  }

  public int returnCount() {
    return returns.size();
  }

  /**
   * Returns the number of vehicles needed. If the tours run once, that is the number of blocks. If
   * the tours repeat, it is the total time on tours and between tours, divided by the period. For
   * example, 72 hours in a daily timetable need 3 vehicles.
   */
  public long vehicleCount() {
    TourGraph graph = part.graph();
    return part.runsOnce()
        ? next.length - followers.cardinality()
        : (graph.ridingTime() + graph.totalGap(next)) / graph.period();
  }

  /** Returns the total time of all empty runs, including the runs from and to depots. */
  public long emptyRunning() {
    TourGraph graph = part.graph();
    long sum = 0;
    for (int tour = 0; tour < next.length; tour++) {
      int from = graph.from(tour);
      int to = graph.to(tour);
      sum += followers.get(tour) ? 0 : graph.runTime(part.pullOutDepot(from), from);
      int destination = next[tour] == NONE ? part.pullInDepot(to) : graph.from(next[tour]);
      int via = depotAfter(tour);
      sum +=
          via == NONE
              ? graph.runTime(to, destination)
              : graph.runTime(to, via) + graph.runTime(via, destination);
    }
    return sum;
  }

  /**
   * Returns the total time that vehicles spend between tours, not counting empty runs or time in a
   * depot.
   */
  public long waiting() {
    long sum = 0;
    for (int tour = 0; tour < next.length; tour++) {
      if (next[tour] != NONE && depotAfter(tour) == NONE) {
        sum += part.graph().gap(tour, next[tour]) - part.graph().runBetween(tour, next[tour]);
      }
    }
    return sum;
  }

  public int routeChangeCount() {
    return routeChangeCount;
  }

  /**
   * Returns whether this plan is proven to have the fewest route changes. A route change is a
   * vehicle's switch from one GTFS route (such as a bus line) to another. Only plans with the same
   * number of vehicles and the same empty running are compared.
   */
  public boolean hasFewestRouteChanges() {
    return hasFewestRouteChanges;
  }

  /**
   * Returns the tours of each rotation in running order. A rotation is a cycle of tours or, if the
   * tours run once, one vehicle's block. Each array starts with the rotation's first tour to leave
   * at or after {@code time}, and the arrays are sorted by the departure of that tour.
   */
  public List<int[]> sequencesFrom(int time) {
    int[] waits = new int[next.length];
    Arrays.setAll(waits, tour -> part.graph().waitFor(time, tour));
    List<int[]> sequences = new ArrayList<>();
    BitSet taken = new BitSet(next.length);
    for (int first : RadixSort.sortedIndices(waits)) {
      IntList sequence = new IntList();
      for (int tour = first; tour != NONE && !taken.get(tour); tour = next[tour]) {
        taken.set(tour);
        sequence.add(tour);
      }
      if (sequence.size() > 0) {
        sequences.add(sequence.toArray());
      }
    }
    return sequences;
  }
}
