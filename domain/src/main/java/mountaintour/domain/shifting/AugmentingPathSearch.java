package mountaintour.domain.shifting;

import static mountaintour.domain.fleet.PartGraph.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.shifting.AugmentingPath.Reassignment;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Searches for the way to save one vehicle that needs the least extra shifting. The search takes
 * the vehicle away from the first tour of a block, and looks for another vehicle to run that tour.
 * The other vehicle may leave a tour of its own uncovered, so the search goes on from there. The
 * result is an {@link AugmentingPath}.
 */
final class AugmentingPathSearch {
  // The time given to a node that completes a path, so that it precedes all others of equal cost.
  private static final long COMPLETE = Long.MAX_VALUE;

  private final PartGraph part;
  private final TourGraph graph;
  private final ShiftWindows windows;
  private final ArrivalTimelines timelines;
  private final ShiftedPairing pairing;
  private final Map<Integer, Set<Integer>> banned;
  private final SearchBudget budget;

  // Only the nodes of the current cost are sorted. Most of the costlier ones fall behind the
  // frontier before their turn comes.
  private final PriorityQueue<Uncovered> cheapest = new PriorityQueue<>();
  private final List<List<Uncovered>> byCost = new ArrayList<>();
  private int currentCost = -1;
  private final @Nullable Uncovered[] lastQueued; // by tour
  private final BitSet visited = new BitSet();
  // A camp's frontier is the latest time at which a vehicle there can still take over a visited
  // departure at no cost. A departure that cannot leave after its camp's frontier offers nothing
  // new. Among equally cheap departures the latest is visited first, so most fall behind the
  // frontier.
  private final long[] frontier; // by camp
  private final int[] position; // by camp: earlier arrivals were tried at no cost
  private final long[] readyAtPosition;

  /**
   * A departure for which the search has to find another vehicle. Later departures sort first.
   *
   * @param time the departure time, if the tour is not shifted
   * @param cost the extra shifting that the search needed to get this far, in steps (minutes, for
   *     example)
   * @param cause why the departure lost its own vehicle, or null if the search starts here
   */
  private record Uncovered(int tour, long time, int cost, @Nullable Cause cause)
      implements Comparable<Uncovered> {
    @Override
    public int compareTo(Uncovered other) {
      return Long.compare(other.time, time);
    }
  }

  /**
   * The reason why a departure has lost its vehicle. The search follows these reasons backwards to
   * rebuild its path.
   *
   * @param reassignment the change that gave the vehicle a different next tour
   * @param covered the departure that the vehicle takes instead
   */
  private record Cause(Reassignment reassignment, Uncovered covered) {}

  /**
   * Prepares a search for a way to save one vehicle in {@code pairing}.
   *
   * @param banned connections that earlier attempts have ruled out. If tour B maps to tour A, the
   *     search will not shift tours to let one vehicle run A and then B.
   */
  AugmentingPathSearch(
      PartGraph part,
      ShiftWindows windows,
      ArrivalTimelines timelines,
      ShiftedPairing pairing,
      Map<Integer, Set<Integer>> banned,
      SearchBudget budget) {
    this.part = part;
    this.windows = windows;
    this.timelines = timelines;
    this.pairing = pairing;
    this.banned = banned;
    this.budget = budget;
    graph = part.graph();
    lastQueued = new Uncovered[graph.tourCount()];
    frontier = new long[graph.campCount()];
    position = new int[frontier.length];
    readyAtPosition = new long[frontier.length];
    for (int camp = 0; camp < frontier.length; camp++) {
      frontier[camp] = Long.MIN_VALUE;
      readyAtPosition[camp] = timelines.readyTime(camp, 0);
    }
  }

  /**
   * Returns the cheapest way found to save one vehicle, or empty if there is none or the work limit
   * is reached.
   */
  Optional<AugmentingPath> find() {
    // No other starting points are needed, because every path that saves a vehicle crosses the time
    // at which blocks begin.
    for (int tour = 0; tour < graph.tourCount(); tour++) {
      if (beginsBlock(tour)) {
        enqueue(new Uncovered(tour, timelines.departure(tour), 0, null));
      }
    }
    // This is Dijkstra's algorithm. Each node is a departure that has lost its vehicle. An edge
    // gives that departure another vehicle, and leads to the departure that this vehicle abandons.
    // The edge costs the extra shifting needed for the vehicle to be on time. Most departures can
    // be skipped, because the search has already tried every vehicle that could take them over. So
    // a search takes about one pass over the tours.
    budget.spend(graph.tourCount());
    while (refillQueue() && budget.canContinue()) {
      Uncovered departure = cheapest.remove();
      if (departure.time == COMPLETE) {
        return Optional.of(tracePath(departure));
      }
      if (needsVisit(departure)) {
        visit(departure);
      }
    }
    return Optional.empty();
  }

  private void enqueue(Uncovered departure) {
    while (byCost.size() <= departure.cost) {
      byCost.add(new ArrayList<>());
    }
    (departure.cost == currentCost ? cheapest : byCost.get(departure.cost)).add(departure);
  }

  /**
   * Returns whether any nodes remain to be visited. If the queue of cheapest nodes is empty, first
   * refills it with the nodes of the next higher cost.
   */
  private boolean refillQueue() {
    while (cheapest.isEmpty() && ++currentCost < byCost.size()) {
      for (Uncovered departure : byCost.set(currentCost, List.of())) {
        if (departure.time == COMPLETE || needsVisit(departure)) {
          cheapest.add(departure);
        }
      }
    }
    return !cheapest.isEmpty();
  }

  /**
   * Returns whether {@code tour} is the first tour of a vehicle's block, or could become the first
   * if tours were shifted.
   */
  private boolean beginsBlock(int tour) {
    int previous = pairing.previous(tour);
    return previous == NONE
        || (!part.runsOnce()
            && timelines.departure(tour) - pairing.gap(previous) < 2 * windows.maxShiftTime()
            && !part.links().containsKey(previous));
  }

  private boolean isBehindFrontier(int tour, long time) {
    return time + windows.toTime(windows.latest(tour)) <= frontier[graph.from(tour)];
  }

  private boolean needsVisit(Uncovered departure) {
    if (isBehindFrontier(departure.tour, departure.time)) {
      return false;
    }
    Uncovered other = lastQueued[departure.tour];
    return other == null || other.time < departure.time || other.cost >= departure.cost;
  }

  private void visit(Uncovered departure) {
    visited.set(departure.tour);
    int from = graph.from(departure.tour);
    long shiftedTime = departure.time + windows.toTime(pairing.shift(departure.tour));
    long latestTime = departure.time + windows.toTime(windows.latest(departure.tour));
    boolean advancesFrontier = !banned.containsKey(departure.tour);
    int firstCamp = graph.allowsEmptyRuns() ? 0 : from;
    int lastCamp = graph.allowsEmptyRuns() ? graph.campCount() - 1 : from;
    IntList campsWithVehicles = new IntList();
    for (int camp = firstCamp; camp <= lastCamp; camp++) {
      int run = graph.runTime(camp, from);
      if (run != RunTimes.NONE && latestTime - run > frontier[camp]) {
        frontier[camp] =
            advancesFrontier ? Math.max(frontier[camp], shiftedTime - run) : frontier[camp];
        if (readyAtPosition[camp] <= latestTime - run + windows.maxShiftTime()) {
          campsWithVehicles.add(camp);
        }
      }
    }
    budget.spend(1 + (lastCamp - firstCamp) / 8); // a camp is quickly dealt with
    for (int i = 0; i < campsWithVehicles.size(); i++) {
      tryVehiclesAt(campsWithVehicles.get(i), departure);
    }
  }

  private void tryVehiclesAt(int camp, Uncovered departure) {
    long needed = departure.time - graph.runTime(camp, graph.from(departure.tour));
    long lastReady =
        needed + windows.toTime(windows.latest(departure.tour)) + windows.maxShiftTime();
    int cursor = position[camp];
    long ready = readyAtPosition[camp];
    while (ready <= lastReady) {
      int tour = timelines.tour(camp, cursor);
      int slack = windows.toSlack(needed - ready);
      int lateness = Math.max(0, pairing.shift(tour) - pairing.shift(departure.tour) - slack);
      relax(departure, tour, ready, lateness);
      budget.spend(1);
      ready = timelines.readyTime(camp, ++cursor);
      if (lateness == 0 && position[camp] == cursor - 1) {
        position[camp] = cursor;
        readyAtPosition[camp] = ready;
      }
    }
  }

  /**
   * Tries letting the vehicle that finishes {@code tour} take over {@code departure}. The vehicle's
   * previously planned tour is then left without a vehicle, and is queued for the search to cover.
   *
   * @param ready the time at which the vehicle is ready, if {@code tour} is not shifted
   * @param lateness how late the vehicle would be for {@code departure}, in steps (minutes, for
   *     example)
   */
  private void relax(Uncovered departure, int tour, long ready, int lateness) {
    int next = pairing.next(tour);
    long time = ready + pairing.gap(tour);
    Uncovered earlier = next != NONE && visited.get(next) ? findOnPath(departure, next) : null;
    // If the tours run once, a path is complete when a vehicle has no next tour to abandon. If they
    // repeat, it is complete when the abandoned tour is already on the path, in an earlier period.
    // Any other abandoned tour is queued, unless the search has already found an equally good way
    // to it.
    boolean completes = next == NONE || (earlier != null && earlier.time < time);
    int minCost = departure.cost + Math.min(lateness, 1);
    if (!completes && (earlier != null || !isImprovement(next, time, minCost))) {
      return;
    }
    int cost =
        departure.cost + (lateness == 0 ? 0 : reassignmentCost(tour, departure.tour, lateness));
    if (cost < ShiftedPairing.IMPOSSIBLE && (completes || isImprovement(next, time, cost))) {
      Reassignment reassignment =
          new Reassignment(tour, departure.tour, departure.time - ready, lateness);
      Uncovered uncovered =
          new Uncovered(
              next, completes ? COMPLETE : time, cost, new Cause(reassignment, departure));
      enqueue(uncovered);
      if (!completes) {
        lastQueued[next] = uncovered;
      }
    }
  }

  private boolean isImprovement(int tour, long time, int cost) {
    Uncovered other = lastQueued[tour];
    return !isBehindFrontier(tour, time)
        && (other == null || other.time < time || other.cost > cost);
  }

  private int reassignmentCost(int tour, int next, int lateness) {
    return !banned.isEmpty() && banned.getOrDefault(next, Set.of()).contains(tour)
        ? ShiftedPairing.IMPOSSIBLE
        : Math.max(1, pairing.separationCost(tour, next, lateness));
  }

  private @Nullable Uncovered findOnPath(Uncovered last, int tour) {
    Uncovered node = last;
    while (node.tour != tour && node.cause != null) {
      node = node.cause.covered;
      budget.spend(1);
    }
    return node.tour == tour ? node : null;
  }

  /**
   * Returns the way to save a vehicle that the search has found, by tracing its steps back from
   * {@code last}. The steps are listed last to first.
   */
  private static AugmentingPath tracePath(Uncovered last) {
    List<Reassignment> reassignments = new ArrayList<>();
    Uncovered node = last;
    // If the steps form a cycle that returns to an earlier tour, only that cycle is included.
    while (node.cause != null && (reassignments.isEmpty() || node.tour != last.tour)) {
      reassignments.add(node.cause.reassignment);
      node = node.cause.covered;
    }
    return new AugmentingPath(reassignments, last.cost - node.cost);
  }
}
