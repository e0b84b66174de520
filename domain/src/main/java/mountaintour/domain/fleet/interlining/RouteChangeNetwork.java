package mountaintour.domain.fleet.interlining;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.RadixSort;
import mountaintour.domain.structures.SortedArrays;

/**
 * The pairing over {@link AdmissibleArcs} with the fewest changes of feed route, as a flow.
 *
 * <p>Each group of departures has an <em>open lane</em>, with a node for each departure in order of
 * time, and a <em>route lane</em> for each feed route, with a node for each of its departures.
 * Vehicles wait along lanes. An arrival enters its own route's lane for nothing, or the open lane
 * for 1, from which it can cross to any route's. Each node of a route lane takes one vehicle away.
 */
final class RouteChangeNetwork {
  private static final int NONE = -1;

  private final AdmissibleArcs arcs;
  private final EventsByPotential departures;
  private final int[] routeOf;
  private final int tourCount;
  private final int[] departureAt; // the departures, sorted by group, route and time
  private final int[] routeAt; // the route of each entry of departureAt
  private final int[] routeOrderOf; // by place
  private final int[] crossingArc; // by place: the arc from the open lane to the route lane
  private final Transshipment flow;

  RouteChangeNetwork(AdmissibleArcs arcs, int[] routeOf) {
    this.arcs = arcs;
    this.routeOf = routeOf;
    departures = arcs.departures;
    tourCount = departures.tour.length;
    departureAt = sortByRoute();
    routeAt = new int[tourCount];
    routeOrderOf = new int[tourCount];
    crossingArc = new int[tourCount];
    flow = new Transshipment(3 * tourCount, 3 * tourCount + 2 * arcs.entryArcCount());
    for (int index = 0; index < tourCount; index++) {
      routeAt[index] = routeOf[departures.tour[departureAt[index]]];
      routeOrderOf[departureAt[index]] = index;
    }
    for (int group = 0; group < departures.groupCount(); group++) {
      addTimelines(departures.groupStart[group], departures.groupStart[group + 1]);
    }
    for (AdmissibleArcs.Bundle bundle : arcs.bundles) {
      for (int arrival = bundle.first(); arrival < bundle.end(); arrival++) {
        addEntryArcs(arrival, bundle.group(), bundle.run());
      }
    }
  }

  /**
   * Sets the arriving tours' successors, unless that takes more than so many steps; tells which.
   */
  boolean solve(int[] next, long maxSteps, Cancellation cancellation) {
    if (!flow.solve(maxSteps, cancellation)) {
      return false;
    }
    // A list for each node of the arrivals that enter the lane there.
    int[] firstEntering = new int[3 * tourCount];
    int[] nextEntering = new int[tourCount];
    Arrays.fill(firstEntering, NONE);
    for (int arrival = 0; arrival < tourCount; arrival++) {
      enter(arrival, flow.destination(arrival), firstEntering, nextEntering);
    }
    Queue<Integer> waiting = new ArrayDeque<>(); // is empty again at the end of each lane
    for (int node = sharedNode(0); node < 3 * tourCount; node++) {
      for (int arrival = firstEntering[node]; arrival != NONE; arrival = nextEntering[arrival]) {
        waiting.add(arrival);
      }
      if (node < routeNode(0)) {
        int departure = node - sharedNode(0);
        for (int left = flow.flow(crossingArc[departure]); left > 0; left--) {
          enter(waiting.remove(), routeNode(routeOrderOf[departure]), firstEntering, nextEntering);
        }
      } else {
        next[arcs.arrivals.tour[waiting.remove()]] =
            departures.tour[departureAt[node - routeNode(0)]];
      }
    }
    return true;
  }

  private static void enter(int arrival, int node, int[] firstEntering, int[] nextEntering) {
    nextEntering[arrival] = firstEntering[node];
    firstEntering[node] = arrival;
  }

  private int[] sortByRoute() {
    int[] groups = new int[tourCount];
    int[] routes = new int[tourCount];
    for (int departure = 0, group = 0; departure < tourCount; departure++) {
      group += departure == departures.groupStart[group + 1] ? 1 : 0;
      groups[departure] = group;
      routes[departure] = routeOf[departures.tour[departure]];
    }
    return RadixSort.sortedIndices(groups, routes);
  }

  /** A group has the same range of numbers in both orders. */
  private void addTimelines(int first, int end) {
    for (int i = first; i < end; i++) {
      flow.addSupply(i, 1);
      flow.addSupply(routeNode(i), -1);
      if (i + 1 < end) {
        flow.addArc(sharedNode(i), sharedNode(i + 1), 0);
      }
      if (i + 1 < end && routeAt[i] == routeAt[i + 1]) {
        flow.addArc(routeNode(i), routeNode(i + 1), 0);
      }
      crossingArc[departureAt[i]] = flow.addArc(sharedNode(departureAt[i]), routeNode(i), 0);
    }
  }

  private void addEntryArcs(int arrival, int group, int run) {
    int departure = departures.firstAtOrAfter(group, arcs.arrivals.time[arrival] + run);
    flow.addArc(arrival, sharedNode(departure), 1);
    int route = routeOf[arcs.arrivals.tour[arrival]];
    int end = departures.groupStart[group + 1];
    int routeStart = SortedArrays.firstAtLeast(routeAt, departures.groupStart[group], end, route);
    int routeEnd = SortedArrays.firstAtLeast(routeAt, routeStart, end, route + 1);
    int sameRoute = SortedArrays.firstAtLeast(departureAt, routeStart, routeEnd, departure);
    if (sameRoute < routeEnd) {
      flow.addArc(arrival, routeNode(sameRoute), 0);
    }
  }

  private int sharedNode(int departure) {
    return tourCount + departure;
  }

  private int routeNode(int index) {
    return 2 * tourCount + index;
  }
}
