package mountaintour.domain.fleet;

import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.search.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * An optimal pairing of the tours of a repeating timetable. It needs the fewest vehicles and, among
 * such pairings, has the least empty running.
 *
 * @param next for each tour of {@code graph}, the tour that the same vehicle runs next
 * @param flow the minimum-cost flow that the pairing was taken from, or null if empty runs are not
 *     allowed
 */
@SuppressWarnings("ArrayRecordComponent") // the record is never compared
record BestPairing(TourGraph graph, int[] next, @Nullable FlowPairing flow) {
  /**
   * Finds the pairing with the fewest vehicles and then the least empty running. The tours of
   * {@code graph} must repeat. Each camp, or each group of camps that empty runs connect, must have
   * as many arrivals as departures.
   */
  static BestPairing of(TourGraph graph, Cancellation cancellation) {
    if (graph.tourCount() == 0) { // every tour of the part is on a cycle of links
      return new BestPairing(graph, new int[0], null);
    }
    return graph.allowsEmptyRuns()
        ? of(graph, FlowPairing.forFleet(graph, cancellation))
        : new BestPairing(graph, Pairing.forFleet(graph, cancellation).successors(), null);
  }

  static BestPairing of(TourGraph graph, FlowPairing flow) {
    return new BestPairing(graph, flow.successors(), flow);
  }
}
