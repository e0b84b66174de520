package mountaintour.domain;

import java.util.Arrays;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.DisjointSets;

/**
 * A route exists exactly when the timetable is balanced and in one piece, once each group of camps
 * that empty runs join counts as one camp.
 */
final class RouteCheck {
  private RouteCheck() {}

  static boolean isConnected(TourGraph graph) {
    return components(graph).count() == 1;
  }

  /** Throws {@link UnbalancedException}, with the whole's camps, if the part is not balanced. */
  static void requireBalanced(PartGraph part, int wholeCampCount) {
    TourGraph graph = part.graph();
    DisjointSets groups = graph.runGroups();
    if (groups.count() == 1 || graph.isBalanced()) {
      return;
    }
    int[] arrivals = new int[wholeCampCount];
    int[] departures = new int[wholeCampCount];
    for (int tour = 0; tour < graph.tourCount(); tour++) {
      arrivals[part.globalCamp(groups.find(graph.to(tour)))]++;
      departures[part.globalCamp(groups.find(graph.from(tour)))]++;
    }
    if (!Arrays.equals(arrivals, departures)) {
      throw new UnbalancedException(part.name(), arrivals, departures, isConnected(graph));
    }
  }

  /** The exception that lists the pieces. */
  static DisconnectedException disconnectedError(TourGraph graph) {
    int[] componentOf =
        IntStream.range(0, graph.campCount()).map(components(graph)::find).toArray();
    boolean zeroIsUnused =
        IntStream.range(0, graph.tourCount())
            .noneMatch(tour -> graph.from(tour) == 0 || graph.to(tour) == 0);
    return new DisconnectedException(graph.base(), componentOf, zeroIsUnused);
  }

  private static DisjointSets components(TourGraph graph) {
    DisjointSets components = graph.runGroups();
    for (int tour = 0; tour < graph.tourCount() && components.count() > 1; tour++) {
      components.unite(graph.from(tour), graph.to(tour));
    }
    return components;
  }
}
