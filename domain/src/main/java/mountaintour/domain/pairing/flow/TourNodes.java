package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.RadixSort;

/**
 * Builds the nodes of the flow network, each of which is a camp at a point in time. Maps each tour
 * to two nodes: the one at which the tour leaves, and the one at which its vehicle is ready to
 * leave again.
 */
final class TourNodes {
  // The resolution of the search for the busiest time.
  private static final int SLOT_COUNT = 1024;

  private final int tourCount;
  private final int[] nodeOfEvent; // the departures of all tours, and then their ready events
  private final EventNodes eventNodes;

  /**
   * Builds the flow network's nodes for the departures and arrivals of the tours in {@code graph}.
   *
   * @param withBase whether to add one more node, for the start of a route at the base
   */
  TourNodes(TourGraph graph, boolean withBase) {
    tourCount = graph.tourCount();
    nodeOfEvent = new int[2 * tourCount + (withBase ? 1 : 0)];
    int[] camp = new int[nodeOfEvent.length];
    int[] time = new int[nodeOfEvent.length];
    for (int tour = 0; tour < tourCount; tour++) {
      camp[tour] = graph.from(tour);
      time[tour] = graph.departure(tour);
      camp[tourCount + tour] = graph.to(tour);
      time[tourCount + tour] = graph.readyTime(tour);
    }
    // The start of a route is stored as the ready event of the graph's virtual tour.
    if (withBase) {
      camp[2 * tourCount] = graph.base();
      time[2 * tourCount] = graph.start();
    }
    // Start the period when the most tours are under way. Any start gives the same optimum, but
    // with this one few vehicles wait past the end of the period, and each that does needs a long
    // search.
    int zero = findBusiestTime(time, graph.period());
    for (int event = 0; event < time.length; event++) {
      time[event] = graph.timeUntil(zero, time[event]);
    }
    eventNodes = assignNodes(graph, camp, time);
  }

  EventNodes eventNodes() {
    return eventNodes;
  }

  int tourCount() {
    return tourCount;
  }

  int departureNode(int tour) {
    return nodeOfEvent[tour];
  }

  int readyNode(int tour) {
    return nodeOfEvent[tourCount + tour];
  }

  private int findBusiestTime(int[] time, int period) {
    int width = (period - 1) / SLOT_COUNT + 1;
    int[] change = new int[SLOT_COUNT];
    for (int tour = 0; tour < tourCount; tour++) {
      change[time[tour] / width]++;
      change[time[tourCount + tour] / width]--;
    }
    int best = 0;
    for (int slot = 1; slot < SLOT_COUNT; slot++) {
      change[slot] += change[slot - 1];
      best = change[slot] > change[best] ? slot : best;
    }
    return (int) ((best + 1L) * width % period);
  }

  /**
   * Creates the network's nodes from the events (departures and arrivals), whose camps and times
   * the two arrays give. Events at the same camp and time share a node. Stores each event's node in
   * {@code nodeOfEvent}.
   */
  private EventNodes assignNodes(TourGraph graph, int[] camp, int[] time) {
    int[] camps = new int[nodeOfEvent.length];
    int[] times = new int[nodeOfEvent.length];
    int last = -1;
    for (int event : RadixSort.sortedIndices(camp, time)) {
      if (last < 0 || camps[last] != camp[event] || times[last] != time[event]) {
        camps[++last] = camp[event];
        times[last] = time[event];
      }
      nodeOfEvent[event] = last;
    }
    camps = Arrays.copyOf(camps, last + 1);
    times = Arrays.copyOf(times, last + 1);
    return new EventNodes(graph.period(), graph.campCount(), camps, times);
  }
}
