package mountaintour.domain.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.Tags;
import org.jspecify.annotations.Nullable;

/** Which tour follows each tour of a part, on the same vehicle. */
public final class PartPairing {
  private final PartGraph part;
  private final int[] next; // NONE after the last tour of a block that runs once
  private final BitSet followers = new BitSet();
  private final int routeChangeCount;
  private final boolean hasFewestRouteChanges;

  /**
   * Finds the fewest vehicles, then the least empty running, and then few changes of feed route.
   */
  public PartPairing(PartGraph part, @Nullable Tags feedRoutes, Cancellation cancellation) {
    this.part = part;
    TourChains chains = new TourChains(part);
    TourGraph graph = chains.graph();
    int[] routes = feedRoutes == null ? null : new int[graph.tourCount()];
    boolean chainsKeepToARoute = true;
    for (int chain = 0; feedRoutes != null && routes != null && chain < routes.length; chain++) {
      routes[chain] = feedRoutes.textId(part.globalTour(chains.firstTour(chain)));
      chainsKeepToARoute &=
          routes[chain] == feedRoutes.textId(part.globalTour(chains.lastTour(chain)));
    }
    BestPairing best;
    if (graph.tourCount() == 0) {
      best = new BestPairing(new int[0], /* hasFewestRouteChanges= */ true);
    } else {
      best =
          part.runsOnce()
              ? new SingleDayReduction(part, graph, cancellation).pair(routes)
              : BestPairing.of(graph, routes, cancellation);
    }
    next = chains.toTourSuccessors(best.next());
    int changes = 0;
    for (int tour = 0; tour < next.length; tour++) {
      if (next[tour] != PartGraph.NONE) {
        followers.set(next[tour]);
        changes +=
            feedRoutes != null
                    && feedRoutes.textId(part.globalTour(tour))
                        != feedRoutes.textId(part.globalTour(next[tour]))
                ? 1
                : 0;
      }
    }
    routeChangeCount = changes;
    hasFewestRouteChanges = best.hasFewestRouteChanges() && chainsKeepToARoute;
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
      sum +=
          graph.runTime(
              to, next[tour] == PartGraph.NONE ? part.pullInDepot(to) : graph.from(next[tour]));
    }
    return sum;
  }

  /** The time between tours that is not spent on empty runs. */
  public long waiting() {
    long sum = 0;
    for (int tour = 0; tour < next.length; tour++) {
      if (next[tour] != PartGraph.NONE) {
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
    long[] byDeparture = new long[next.length]; // the wait in the high half, the tour in the low
    Arrays.setAll(byDeparture, tour -> ((long) part.graph().waitFor(time, tour) << 32) | tour);
    Arrays.sort(byDeparture);
    List<int[]> sequences = new ArrayList<>();
    BitSet taken = new BitSet(next.length);
    for (long departure : byDeparture) {
      IntList sequence = new IntList();
      for (int tour = (int) departure;
          tour != PartGraph.NONE && !taken.get(tour);
          tour = next[tour]) {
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
