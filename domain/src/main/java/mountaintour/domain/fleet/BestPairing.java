package mountaintour.domain.fleet;

import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.search.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A choice of the next tour for every tour of a repeating timetable, which needs the fewest
 * vehicles and, with that many, the least empty running.
 *
 * @param next the successor of each tour of {@code graph}
 * @param flow the minimum-cost flow that gave the successors, or null if empty runs are not allowed
 */
@SuppressWarnings("ArrayRecordComponent") // the record is never compared
record BestPairing(TourGraph graph, int[] next, @Nullable FlowPairing flow) {
  /**
   * Finds the best pairing for {@code graph}, a repeating timetable in which the arrivals and
   * departures balance.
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
