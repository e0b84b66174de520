package mountaintour.domain.fleet.interlining;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.RadixSort;
import mountaintour.domain.structures.SortedArrays;

/**
 * Pairs arrivals with departures so that the fewest vehicles change their GTFS route (their bus
 * line, for example). Considers only connections that add no vehicle and no empty running. The
 * problem is solved as a minimum-cost flow, in which each change of route costs 1.
 */
final class RouteChangeNetwork {
  private static final int NONE = -1;

  private final AdmissibleArcs arcs;
  private final EventsByPotential departures;
  private final int[] routeOf;
  private final int tourCount;
  private final int[] departureAt; // the departures, sorted by group, route and time
  private final int[] routeAt; // the route of each entry of departureAt
  private final int[] routeOrderOf; // by departure: its index in departureAt
  // by departure: the arc from its shared node to its route node
  private final int[] crossingArc;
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
    // The nodes are numbered in three ranges of equal size: arrivals, shared timelines, route
    // timelines.
    flow = new Transshipment(3 * tourCount, 3 * tourCount + 2 * arcs.entryArcCount());
    for (int index = 0; index < tourCount; index++) {
      routeAt[index] = routeOf[departures.tour[departureAt[index]]];
      routeOrderOf[departureAt[index]] = index;
    }
    // The departures come in groups, each at one camp. A timeline is a row of nodes in order of
    // time, along which vehicles wait at no cost. A group has one timeline for each route, and one
    // shared timeline. Each departure takes one vehicle from the timeline of its route.
    for (int group = 0; group < departures.groupCount(); group++) {
      addTimelines(departures.groupStart[group], departures.groupStart[group + 1]);
    }
    // An arriving vehicle enters the timeline of its own route at cost 0. Or it enters the shared
    // timeline at cost 1, and can then cross to the timeline of any route.
    for (AdmissibleArcs.Bundle bundle : arcs.bundles) {
      for (int arrival = bundle.first(); arrival < bundle.end(); arrival++) {
        addEntryArcs(arrival, bundle.group(), bundle.run());
      }
    }
  }

  /**
   * Finds the pairing in which the fewest vehicles change their GTFS route (their bus line, for
   * example). Stores in {@code next}, for each arriving tour, the tour that its vehicle runs next.
   * Returns false, and leaves {@code next} unchanged, if the search takes more than {@code
   * maxSteps} steps.
   */
  boolean solve(int[] next, long maxSteps, Cancellation cancellation) {
    if (!flow.solve(maxSteps, cancellation)) {
      return false;
    }
    // For each node, a linked list of the arrivals that enter its timeline there.
    int[] firstEntering = new int[3 * tourCount];
    int[] nextEntering = new int[tourCount];
    Arrays.fill(firstEntering, NONE);
    for (int arrival = 0; arrival < tourCount; arrival++) {
      enter(arrival, flow.destination(arrival), firstEntering, nextEntering);
    }
    Queue<Integer> waiting = new ArrayDeque<>(); // empty again at the end of each timeline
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

  /**
   * Adds the departures from index {@code first} (inclusive) to {@code end} (exclusive), which all
   * leave one camp, to the flow network. Each departure demands one vehicle, and arcs let a vehicle
   * wait from one departure until the next.
   */
  private void addTimelines(int first, int end) {
    // A group has the same index range whether it is sorted by time or by route. There are as many
    // arrivals as departures, so the same loop also gives each arrival its supply.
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
