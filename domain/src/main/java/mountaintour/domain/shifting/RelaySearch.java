package mountaintour.domain.shifting;

import static mountaintour.domain.fleet.PartSchedule.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import mountaintour.domain.fleet.PartSchedule;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.SearchBudget;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.shifting.Relay.Takeover;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/**
 * One search for the cheapest {@link Relay}, by Dijkstra's method. Its nodes are uncovered
 * departures. It starts from those that begin a block, and a takeover costs the shifting that it
 * adds.
 *
 * <p>A camp's <em>front</em> is the time by which a vehicle must be there to take over, at no cost,
 * a departure that the search has visited. A departure behind the front offers nothing new. Of
 * equally cheap ones the latest is visited first, so most are passed over, and a search takes about
 * one pass over the tours.
 */
final class RelaySearch {
  // The time of a node that completes a relay, which puts it before all that cost as much.
  private static final long COMPLETE = Long.MAX_VALUE;

  private final PartSchedule part;
  private final TourGraph graph;
  private final Leeway leeway;
  private final ArrivalClocks clocks;
  private final ShiftedPairing pairing;
  private final Map<Integer, Set<Integer>> banned;
  private final SearchBudget budget;

  // Most of the dearer nodes fall behind the front while they wait, so they are not yet sorted.
  private final PriorityQueue<Uncovered> cheapest = new PriorityQueue<>();
  private final List<List<Uncovered>> byCost = new ArrayList<>();
  private int leastCost = -1;
  private final @Nullable Uncovered[] offered; // by tour: the last that was queued
  private final BitSet visited = new BitSet();
  private final long[] front; // by camp
  private final int[] position; // by camp: the vehicles before it have taken over at no cost
  private final long[] readyAtPosition;

  /**
   * A departure, at its time if not shifted, that is uncovered because its vehicle has taken over
   * an earlier one.
   *
   * @param cause is absent where the search starts
   */
  private record Uncovered(int tour, long time, int cost, @Nullable Cause cause)
      implements Comparable<Uncovered> {
    @Override
    public int compareTo(Uncovered other) {
      return Long.compare(other.time, time);
    }
  }

  private record Cause(Takeover takeover, Uncovered covered) {}

  /**
   * @param banned for some departures, the tours whose vehicles may not be shifted to take them
   *     over
   */
  RelaySearch(
      PartSchedule part,
      Leeway leeway,
      ArrivalClocks clocks,
      ShiftedPairing pairing,
      Map<Integer, Set<Integer>> banned,
      SearchBudget budget) {
    this.part = part;
    this.leeway = leeway;
    this.clocks = clocks;
    this.pairing = pairing;
    this.banned = banned;
    this.budget = budget;
    graph = part.schedule();
    offered = new Uncovered[graph.tourCount()];
    front = new long[graph.campCount()];
    position = new int[front.length];
    readyAtPosition = new long[front.length];
    for (int camp = 0; camp < front.length; camp++) {
      front[camp] = Long.MIN_VALUE;
      readyAtPosition[camp] = clocks.ready(camp, 0);
    }
  }

  /** Is empty if there is no relay, or the budget is spent. */
  Optional<Relay> find() {
    for (int tour = 0; tour < graph.tourCount(); tour++) {
      if (beginsABlock(tour)) {
        queue(new Uncovered(tour, clocks.departure(tour), 0, null));
      }
    }
    budget.spend(graph.tourCount());
    while (hasMore() && budget.canContinue()) {
      Uncovered departure = cheapest.remove();
      if (departure.time == COMPLETE) {
        return Optional.of(relayTo(departure));
      }
      if (isWorthAVisit(departure)) {
        visit(departure);
      }
    }
    return Optional.empty();
  }

  private void queue(Uncovered departure) {
    while (byCost.size() <= departure.cost) {
      byCost.add(new ArrayList<>());
    }
    (departure.cost == leastCost ? cheapest : byCost.get(departure.cost)).add(departure);
  }

  /** Moves on to the next cost if none of the cheapest nodes is left. */
  private boolean hasMore() {
    while (cheapest.isEmpty() && ++leastCost < byCost.size()) {
      for (Uncovered departure : byCost.set(leastCost, List.of())) {
        if (departure.time == COMPLETE || isWorthAVisit(departure)) {
          cheapest.add(departure);
        }
      }
    }
    return !cheapest.isEmpty();
  }

  /** Every relay passes the clocks' time 0, by way of a vehicle that shifts can have ready then. */
  private boolean beginsABlock(int tour) {
    int previous = pairing.previous(tour);
    return previous == NONE
        || (!part.runsOnce()
            && clocks.departure(tour) - pairing.gap(previous) < 2 * leeway.reach()
            && !part.links().containsKey(previous));
  }

  private boolean isBehindTheFront(int tour, long time) {
    return time + leeway.time(leeway.latest(tour)) <= front[graph.from(tour)];
  }

  private boolean isWorthAVisit(Uncovered departure) {
    if (isBehindTheFront(departure.tour, departure.time)) {
      return false;
    }
    Uncovered other = offered[departure.tour];
    return other == null || other.time < departure.time || other.cost >= departure.cost;
  }

  private void visit(Uncovered departure) {
    visited.set(departure.tour);
    int from = graph.from(departure.tour);
    long leaves = departure.time + leeway.time(pairing.shift(departure.tour));
    long leavesAtLatest = departure.time + leeway.time(leeway.latest(departure.tour));
    boolean standsForEarlier = !banned.containsKey(departure.tour);
    int firstCamp = graph.allowsEmptyRuns() ? 0 : from;
    int lastCamp = graph.allowsEmptyRuns() ? graph.campCount() - 1 : from;
    IntList withVehicles = new IntList();
    for (int camp = firstCamp; camp <= lastCamp; camp++) {
      int run = graph.runTime(camp, from);
      if (run != RunTimes.NONE && leavesAtLatest - run > front[camp]) {
        front[camp] = standsForEarlier ? Math.max(front[camp], leaves - run) : front[camp];
        if (readyAtPosition[camp] <= leavesAtLatest - run + leeway.reach()) {
          withVehicles.add(camp);
        }
      }
    }
    budget.spend(1 + (lastCamp - firstCamp) / 8); // a camp is quickly dealt with
    for (int i = 0; i < withVehicles.size(); i++) {
      tryVehiclesAt(withVehicles.get(i), departure);
    }
  }

  private void tryVehiclesAt(int camp, Uncovered departure) {
    long needed = departure.time - graph.runTime(camp, graph.from(departure.tour));
    long lastReady = needed + leeway.time(leeway.latest(departure.tour)) + leeway.reach();
    int at = position[camp];
    long ready = readyAtPosition[camp];
    while (ready <= lastReady) {
      int tour = clocks.tour(camp, at);
      int slack = leeway.slackIn(needed - ready);
      int missing = Math.max(0, pairing.shift(tour) - pairing.shift(departure.tour) - slack);
      offer(departure, tour, ready, missing);
      budget.spend(1);
      ready = clocks.ready(camp, ++at);
      if (missing == 0 && position[camp] == at - 1) {
        position[camp] = at;
        readyAtPosition[camp] = ready;
      }
    }
  }

  /** Queues the departure that is uncovered if the vehicle of a tour takes over another. */
  private void offer(Uncovered departure, int tour, long ready, int missing) {
    int next = pairing.next(tour);
    long time = ready + pairing.gap(tour);
    Uncovered earlier = next != NONE && visited.get(next) ? onPathTo(departure, next) : null;
    boolean completes = next == NONE || (earlier != null && earlier.time < time);
    int atLeast = departure.cost + Math.min(missing, 1);
    if (!completes && (earlier != null || !isNew(next, time, atLeast))) {
      return;
    }
    int cost = departure.cost + (missing == 0 ? 0 : costOfTakeover(tour, departure.tour, missing));
    if (cost < ShiftedPairing.IMPOSSIBLE && (completes || isNew(next, time, cost))) {
      Takeover takeover = new Takeover(tour, departure.tour, departure.time - ready, missing);
      Uncovered uncovered =
          new Uncovered(next, completes ? COMPLETE : time, cost, new Cause(takeover, departure));
      queue(uncovered);
      if (!completes) {
        offered[next] = uncovered;
      }
    }
  }

  private boolean isNew(int tour, long time, int cost) {
    Uncovered other = offered[tour];
    return !isBehindTheFront(tour, time)
        && (other == null || other.time < time || other.cost > cost);
  }

  private int costOfTakeover(int tour, int next, int missing) {
    return !banned.isEmpty() && banned.getOrDefault(next, Set.of()).contains(tour)
        ? ShiftedPairing.IMPOSSIBLE
        : Math.max(1, pairing.costOfParting(tour, next, missing));
  }

  private @Nullable Uncovered onPathTo(Uncovered last, int tour) {
    Uncovered node = last;
    while (node.tour != tour && node.cause != null) {
      node = node.cause.covered;
      budget.spend(1);
    }
    return node.tour == tour ? node : null;
  }

  /** The path may have begun before the departure that it comes back to. */
  private static Relay relayTo(Uncovered last) {
    List<Takeover> takeovers = new ArrayList<>();
    Uncovered node = last;
    while (node.cause != null && (takeovers.isEmpty() || node.tour != last.tour)) {
      takeovers.add(node.cause.takeover);
      node = node.cause.covered;
    }
    return new Relay(takeovers, last.cost - node.cost);
  }
}
