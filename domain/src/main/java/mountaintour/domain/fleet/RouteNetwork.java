package mountaintour.domain.fleet;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.RadixSort;

/**
 * The pairing over {@link TightLinks} with the fewest changes of feed route, as a flow.
 *
 * <p>Each group of departures has an <em>open lane</em>, with a node for each departure in order of
 * time, and a <em>route lane</em> for each feed route, with a node for each of its departures.
 * Vehicles wait along lanes. An arrival enters its own route's lane for nothing, or the open lane
 * for 1, from which it can cross to any route's. Each node of a route lane takes one vehicle away.
 */
final class RouteNetwork {
  private static final int NONE = -1;

  private final TightLinks links;
  private final PricedEnds departures;
  private final int[] routeOf;
  private final int
      size; // of the arrivals, the open lanes and the route lanes, whose nodes come in that order
  // The departures by group, route and time: the route in the high half, the place in the low.
  private final long[] onRoute;
  private final int[] onRouteIndex; // by place
  private final int[] crossing; // by place: the arc from the open lane to the route lane
  private final Transshipment flow;

  RouteNetwork(TightLinks links, int[] routeOf) {
    this.links = links;
    this.routeOf = routeOf;
    departures = links.departures;
    size = departures.tour.length;
    onRoute = new long[size];
    onRouteIndex = new int[size];
    crossing = new int[size];
    flow = new Transshipment(3 * size, 3 * size + 2 * links.entries());
    sortByRoute();
    for (int group = 0; group < departures.groups(); group++) {
      addLanes(departures.firstPlace[group], departures.firstPlace[group + 1]);
    }
    for (TightLinks.Bundle bundle : links.bundles) {
      for (int arrival = bundle.first(); arrival < bundle.end(); arrival++) {
        addEntries(arrival, bundle.group(), bundle.run());
      }
    }
  }

  /**
   * Sets the arriving tours' successors, unless that takes more than so many steps; tells which.
   */
  boolean pair(int[] next, long mostSteps, TourGraph stoppable) {
    if (!flow.solve(mostSteps, stoppable)) {
      return false;
    }
    // A list for each node of the arrivals that enter the lane there.
    int[] firstEntering = new int[3 * size];
    int[] nextEntering = new int[size];
    Arrays.fill(firstEntering, NONE);
    for (int arrival = 0; arrival < size; arrival++) {
      enter(arrival, flow.destination(arrival), firstEntering, nextEntering);
    }
    Queue<Integer> waiting = new ArrayDeque<>(); // is empty again at the end of each lane
    for (int node = openNode(0); node < 3 * size; node++) {
      for (int arrival = firstEntering[node]; arrival != NONE; arrival = nextEntering[arrival]) {
        waiting.add(arrival);
      }
      if (node < routeNode(0)) {
        int place = node - openNode(0);
        for (int left = flow.flow(crossing[place]); left > 0; left--) {
          enter(waiting.remove(), routeNode(onRouteIndex[place]), firstEntering, nextEntering);
        }
      } else {
        next[links.arrivals.tour[waiting.remove()]] = departures.tour[place(node - routeNode(0))];
      }
    }
    return true;
  }

  private static void enter(int arrival, int node, int[] firstEntering, int[] nextEntering) {
    nextEntering[arrival] = firstEntering[node];
    firstEntering[node] = arrival;
  }

  private void sortByRoute() {
    int[] groups = new int[size];
    int[] routes = new int[size];
    for (int place = 0, group = 0; place < size; place++) {
      group += place == departures.firstPlace[group + 1] ? 1 : 0;
      groups[place] = group;
      routes[place] = routeOf[departures.tour[place]];
    }
    int index = 0;
    for (int place : RadixSort.sortedIndices(groups, routes)) {
      onRouteIndex[place] = index;
      onRoute[index++] = key(routes[place], place);
    }
  }

  /** A group has the same range of numbers in both orders. */
  private void addLanes(int first, int end) {
    for (int i = first; i < end; i++) {
      flow.supply(i, 1);
      flow.supply(routeNode(i), -1);
      if (i + 1 < end) {
        flow.addArc(openNode(i), openNode(i + 1), 0);
      }
      if (i + 1 < end && route(i) == route(i + 1)) {
        flow.addArc(routeNode(i), routeNode(i + 1), 0);
      }
      crossing[place(i)] = flow.addArc(openNode(place(i)), routeNode(i), 0);
    }
  }

  private void addEntries(int arrival, int group, int run) {
    int place = departures.placeFrom(group, links.arrivals.time[arrival] + run);
    flow.addArc(arrival, openNode(place), 1);
    int route = routeOf[links.arrivals.tour[arrival]];
    int end = departures.firstPlace[group + 1];
    int own =
        PricedEnds.firstAtLeast(onRoute, departures.firstPlace[group], end, key(route, place));
    if (own < end && route(own) == route) {
      flow.addArc(arrival, routeNode(own), 0);
    }
  }

  private int openNode(int place) {
    return size + place;
  }

  private int routeNode(int index) {
    return 2 * size + index;
  }

  private static long key(int route, int place) {
    return ((long) route << Integer.SIZE) | place;
  }

  private int route(int index) {
    return (int) (onRoute[index] >> Integer.SIZE);
  }

  private int place(int index) {
    return (int) onRoute[index];
  }
}
