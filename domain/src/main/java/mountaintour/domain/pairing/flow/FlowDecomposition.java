package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.pairing.flow.Flow.Arc;
import mountaintour.domain.structures.RadixSort;

/**
 * Reads a pairing off a finished flow. Each traveller's jump counts as a stand-in tour, which is
 * skipped at the end. Then as many come to each clock as leave it, and the first to come is the
 * first to leave.
 */
final class FlowDecomposition {
  private FlowDecomposition() {}

  /**
   * Returns the successor of each tour.
   *
   * @param lastTour the last tour of a route, which the virtual tour follows; negative for a fleet
   */
  static int[] successors(TourNodes tourNodes, Flow flow, int lastTour) {
    int tourCount = tourNodes.tourCount() + (lastTour < 0 ? 0 : 1);
    int totalCount = tourCount;
    for (Arc arc : flow.arcsWithFlow()) {
      totalCount = Math.addExact(totalCount, arc.amount);
    }
    int[] endNode = new int[totalCount];
    int[] startNode = new int[totalCount];
    int finish = tourNodes.eventNodes().nodeCount(); // one more node, where the route ends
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
