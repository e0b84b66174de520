package mountaintour.domain;

import java.util.Arrays;
import java.util.stream.IntStream;
import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.DisjointSets;

/**
 * Checks the two conditions under which a route exists, which are those for an Euler circuit: every
 * camp has as many arrivals as departures, and all camps are connected. Camps that empty runs
 * connect count as one camp.
 */
final class RouteCheck {
  private RouteCheck() {}

  static boolean isConnected(TourGraph graph) {
    return components(graph).count() == 1;
  }

  /**
   * Checks that every camp of {@code part} has as many arrivals as departures.
   *
   * @param wholeCampCount the number of camps in the whole timetable
   * @throws UnbalancedException if some camp does not. The exception uses the camp numbers of the
   *     whole timetable, rather than the part's own.
   */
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

  /**
   * Returns the exception to throw for a graph whose camps are not all connected. The exception
   * lists the separate groups of camps.
   */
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
