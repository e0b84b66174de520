package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.pairing.flow.Flow.Arc;
import mountaintour.domain.structures.RadixSort;

/**
 * Converts a finished flow into a pairing, which gives the successor of each tour.
 *
 * <p>Each unit of flow on an empty run, or on a wait past the end of the period, is treated as a
 * dummy tour. Every camp then has as many arrivals as departures, and they are matched first come,
 * first served. Finally, the dummy tours are skipped.
 */
final class FlowDecomposition {
  private FlowDecomposition() {}

  /**
   * Returns the successor of each tour in the pairing that {@code flow} represents.
   *
   * @param lastTour the last tour of a route, or a negative number for a fleet
   */
  static int[] successors(TourNodes tourNodes, Flow flow, int lastTour) {
    int tourCount = tourNodes.tourCount() + (lastTour < 0 ? 0 : 1);
    int totalCount = tourCount;
    for (Arc arc : flow.arcsWithFlow()) {
      totalCount = Math.addExact(totalCount, arc.amount);
    }
    int[] endNode = new int[totalCount];
    int[] startNode = new int[totalCount];
    int finish = tourNodes.eventNodes().nodeCount(); // an extra node at which the route ends
    for (int tour = 0; tour < tourCount; tour++) {
      endNode[tour] = tour == lastTour ? finish : tourNodes.readyNode(tour);
      startNode[tour] = tour == tourNodes.tourCount() ? finish : tourNodes.departureNode(tour);
    }
    int dummy = tourCount;
    for (Arc arc : flow.arcsWithFlow()) {
      for (int i = 0; i < arc.amount; i++, dummy++) {
        endNode[dummy] = arc.head;
        startNode[dummy] = arc.tail;
      }
    }
    int[] byEndNode = RadixSort.sortedIndices(endNode);
    int[] byStartNode = RadixSort.sortedIndices(startNode);
    int[] next = new int[totalCount];
    for (int i = 0; i < totalCount; i++) {
      next[byEndNode[i]] = byStartNode[i];
    }
    for (int tour = 0; tour < tourCount; tour++) {
      while (next[tour] >= tourCount) {
        next[tour] = next[next[tour]];
      }
    }
    return Arrays.copyOf(next, tourCount);
  }
}
