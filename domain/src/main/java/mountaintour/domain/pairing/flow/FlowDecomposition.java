package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.pairing.flow.Flow.Arc;
import mountaintour.domain.structures.RadixSort;

/**
 * Converts a finished minimum-cost flow into a pairing. The flow says only how many vehicles use
 * each arc, whereas the pairing says which tour each vehicle runs next.
 *
 * <p>Each empty run in the flow becomes a temporary tour, and so does each wait from one period
 * into the next. Every camp then has as many arrivals as departures, and the two are matched first
 * come, first served. Finally, the temporary tours are removed from the pairing.
 */
final class FlowDecomposition {
  private FlowDecomposition() {}

  /**
   * Returns, for each tour, the tour that follows it in the pairing that {@code flow} represents.
   *
   * @param lastTour the tour with which the route ends, or a negative number if the flow plans a
   *     fleet rather than a single route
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
