package mountaintour.domain.fleet;

import static mountaintour.domain.fleet.PartGraph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;

/** Which tour follows each tour of a part, on the same vehicle. */
public final class PartPairing {
  private final PartGraph part;
  private final int[] next; // NONE after the last tour of a block that runs once
  private final BitSet followers = new BitSet();
  private final int routeChangeCount;
  private final boolean hasFewestRouteChanges;

  PartPairing(PartGraph part, int[] next, int routeChangeCount, boolean hasFewestRouteChanges) {
    this.part = part;
    this.next = next;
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

  /** The tour's successor, or {@link PartGraph#NONE}. */
  public int next(int tour) {
    return next[tour];
  }

  /** A vehicle that repeats is always riding or in a gap, so their sum counts the vehicles. */
  public long vehicleCount() {
    TourGraph graph = part.graph();
    return part.runsOnce()
        ? next.length - followers.cardinality()
        : (graph.ridingTime() + graph.totalGap(next)) / graph.period();
  }

  /** With the runs from and to the depots. */
  public long emptyRunning() {
    TourGraph graph = part.graph();
    long sum = 0;
    for (int tour = 0; tour < next.length; tour++) {
      int from = graph.from(tour);
      int to = graph.to(tour);
      sum += followers.get(tour) ? 0 : graph.runTime(part.pullOutDepot(from), from);
      int destination = next[tour] == NONE ? part.pullInDepot(to) : graph.from(next[tour]);
      sum += graph.runTime(to, destination);
    }
    return sum;
  }

  /** The time between tours that is not spent on empty runs. */
  public long waiting() {
    long sum = 0;
    for (int tour = 0; tour < next.length; tour++) {
      if (next[tour] != NONE) {
        sum += part.graph().gap(tour, next[tour]) - part.graph().runBetween(tour, next[tour]);
      }
    }
    return sum;
  }

  public int routeChangeCount() {
    return routeChangeCount;
  }

  /** Whether no pairing with these vehicles and this running has fewer changes, by proof. */
  public boolean hasFewestRouteChanges() {
    return hasFewestRouteChanges;
  }

  /**
   * The circles of tours, or the blocks that run once. Each begins with its first departure at or
   * after a time, and they come in that order.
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
