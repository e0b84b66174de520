package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.RadixSort;

/**
 * Builds the nodes of the time-space network, and maps each tour to the node where it leaves and
 * the node where its vehicle is ready again.
 *
 * <p>Times are shifted so that the period starts when the most tours are under way. Any start gives
 * the same optimum, but with this one few vehicles wait past the end of the period, and each
 * vehicle that does needs a long search.
 */
final class TourNodes {
  // The resolution of the search for the busiest time.
  private static final int SLOT_COUNT = 1024;

  private final int tourCount;
  private final int[] nodeOfEvent; // the departures of all tours, and then their ready events
  private final EventNodes eventNodes;

  /**
   * Builds the nodes for the tours of {@code graph}.
   *
   * @param withBase whether to add a node at the base for the start of a route, as the ready node
   *     of {@link TourGraph#virtualTour}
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
    if (withBase) {
      camp[2 * tourCount] = graph.base();
      time[2 * tourCount] = graph.start();
    }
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
   * Creates one node for each distinct camp and time, and records the node of each event in {@code
   * nodeOfEvent}.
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
