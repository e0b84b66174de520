package mountaintour.domain.fleet;

import java.util.HashMap;
import java.util.Map;
import mountaintour.domain.fleet.interlining.RouteChangeReducer;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.pairing.flow.FlowPairing;
import mountaintour.domain.search.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * The pairing with the fewest vehicles, then the least empty running, and then few changes of feed
 * route.
 *
 * @param next each tour's successor
 * @param hasFewestRouteChanges whether no pairing with these vehicles and this running has fewer,
 *     by proof
 */
@SuppressWarnings("ArrayRecordComponent") // it is only handed on
record BestPairing(int[] next, boolean hasFewestRouteChanges) {
  /** Takes a balanced schedule that repeats, and each tour's feed route if it is to be kept. */
  static BestPairing of(TourGraph graph, int @Nullable [] feedRoutes, Cancellation cancellation) {
    cancellation.check();
    return of(
        graph,
        graph.allowsEmptyRuns() ? FlowPairing.forFleet(graph, cancellation) : null,
        feedRoutes,
        graph.tourCount(),
        cancellation);
  }

  /**
   * Takes the flow exactly if there are runs. Tours from {@code firstDummy} on are {@link
   * SingleDayReduction}' rests.
   */
  static BestPairing of(
      TourGraph graph,
      @Nullable FlowPairing flow,
      int @Nullable [] feedRoutes,
      int firstDummy,
      Cancellation cancellation) {
    int[] next =
        flow == null ? Pairing.withoutBase(graph, cancellation).successors() : flow.successors();
    return new BestPairing(
        next,
        feedRoutes == null
            || new RouteChangeReducer(
                    graph,
                    renumberFromZero(feedRoutes),
                    firstDummy,
                    next,
                    RouteChangeReducer.Effort.DEFAULT,
                    cancellation)
                .reduce(flow));
  }

  private static int[] renumberFromZero(int[] feedRoutes) {
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] routeOf = new int[feedRoutes.length];
    for (int tour = 0; tour < routeOf.length; tour++) {
      if (tour > 0 && feedRoutes[tour] == feedRoutes[tour - 1]) {
        routeOf[tour] = routeOf[tour - 1];
      } else {
        routeOf[tour] = numbers.getOrDefault(feedRoutes[tour], numbers.size());
        numbers.put(feedRoutes[tour], routeOf[tour]);
      }
    }
    return routeOf;
  }
}
