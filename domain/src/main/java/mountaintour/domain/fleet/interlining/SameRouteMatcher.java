package mountaintour.domain.fleet.interlining;

import java.util.Arrays;
import java.util.Collections;
import java.util.PriorityQueue;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.CampTimeline;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;

/**
 * Decides which of the vehicles waiting at a camp takes each departure, so that as many as possible
 * stay on their GTFS route. For example, a bus that arrives on line 5 should leave on line 5 again.
 * The total waiting stays at its minimum. Takes O(n log n) time for n tours.
 */
final class SameRouteMatcher {
  private static final int NONE = -1;

  private final TourGraph graph;
  private final int[] routeOf;
  private final int[] next;
  // the latest unreserved arrival, or NONE; reset after each camp
  private final int[] latestOfRoute;

  SameRouteMatcher(TourGraph graph, int[] routeOf, int[] next) {
    this.graph = graph;
    this.routeOf = routeOf;
    this.next = next;
    latestOfRoute = new int[next.length];
    Arrays.fill(latestOfRoute, NONE);
  }

  /**
   * Pairs the arriving vehicles with the departures again, at every camp where some vehicle changes
   * its GTFS route (its bus line, for example). Each vehicle's next tour still leaves from the same
   * camp as before, so the empty runs do not change.
   */
  void rematchAll(Cancellation cancellation) {
    int[] tours = toursToCampsWithChanges();
    int count = tours.length;
    int[] camps = new int[2 * count]; // the arrivals, and then the departures
    int[] times = new int[2 * count];
    long[] events = new long[2 * count];
    for (int i = 0; i < count; i++) {
      int tour = tours[i];
      long ready = (long) graph.readyTime(tour) + graph.runBetween(tour, next[tour]);
      camps[i] = graph.from(next[tour]);
      camps[count + i] = camps[i];
      times[i] = (int) (ready % graph.period());
      times[count + i] = graph.departure(next[tour]);
      events[i] = CampTimeline.arrival(times[i], tour);
      events[count + i] = CampTimeline.departure(times[count + i], next[tour]);
    }
    int[] order = RadixSort.sortedIndices(camps, times);
    for (int first = 0, end = 0; first < order.length; first = end) {
      cancellation.check();
      while (end < order.length && camps[order[end]] == camps[order[first]]) {
        end++;
      }
      long[] atCamp = new long[end - first];
      for (int i = 0; i < atCamp.length; i++) {
        atCamp[i] = events[order[first + i]];
      }
      matchAtCamp(new CampTimeline(atCamp, /* preferLatest= */ false));
    }
  }

  private int[] toursToCampsWithChanges() {
    boolean[] hasChange = new boolean[graph.campCount()];
    for (int tour = 0; tour < next.length; tour++) {
      hasChange[graph.from(next[tour])] |= routeOf[tour] != routeOf[next[tour]];
    }
    IntList tours = new IntList();
    for (int tour = 0; tour < next.length; tour++) {
      if (hasChange[graph.from(next[tour])]) {
        tours.add(tour);
      }
    }
    return tours.toArray();
  }

  private void matchAtCamp(CampTimeline timeline) {
    // The timeline starts at a moment when no vehicle needs to be waiting. From there, every way of
    // serving the departures from the vehicles present has the same total wait.
    int[] partner = reserveSameRoute(timeline);
    int[] unreserved = new int[timeline.eventCount() / 2];
    int unreservedCount = 0;
    PriorityQueue<Integer> reservations = new PriorityQueue<>(Collections.reverseOrder());
    int queuedCount = 0; // reservations are queued lazily, since few departures need them
    for (int event = 0; event < timeline.eventCount(); event++) {
      if (!timeline.isDeparture(event)) {
        if (partner[event] == NONE) {
          unreserved[unreservedCount++] = event;
        }
        continue;
      }
      // A departure takes the vehicle that it has reserved, or else any unreserved vehicle. If all
      // waiting vehicles are reserved, it takes the one that is needed furthest in the future, as
      // in Belady's rule for cache eviction.
      int vehicle = partner[event];
      if (vehicle == NONE && unreservedCount > 0) {
        vehicle = unreserved[--unreservedCount];
      } else if (vehicle == NONE) {
        for (; queuedCount < event; queuedCount++) {
          if (partner[queuedCount] > event) {
            reservations.add(partner[queuedCount]);
          }
        }
        int displaced = reservations.remove();
        vehicle = partner[displaced];
        partner[displaced] = NONE;
      }
      next[timeline.tour(vehicle)] = timeline.tour(event);
    }
  }

  /**
   * Reserves a vehicle for each departure that can get one from its own GTFS route. For example, a
   * departure on bus line 5 reserves the last free vehicle that arrived on line 5 before it.
   *
   * @return an array with an entry for each arrival and departure in {@code timeline}. A departure
   *     and the arrival that it reserves hold each other's index. All other entries are {@link
   *     #NONE}.
   */
  private int[] reserveSameRoute(CampTimeline timeline) {
    int[] partner = new int[timeline.eventCount()];
    int[] earlierOfRoute = new int[timeline.eventCount()];
    for (int event = 0; event < timeline.eventCount(); event++) {
      int route = routeOf[timeline.tour(event)];
      int latest = latestOfRoute[route];
      partner[event] = timeline.isDeparture(event) ? latest : NONE;
      if (!timeline.isDeparture(event)) {
        earlierOfRoute[event] = latest;
        latestOfRoute[route] = event;
      } else if (latest != NONE) {
        partner[latest] = event;
        latestOfRoute[route] = earlierOfRoute[latest];
      }
    }
    for (int event = 0; event < partner.length; event++) {
      latestOfRoute[routeOf[timeline.tour(event)]] = NONE;
    }
    return partner;
  }
}
