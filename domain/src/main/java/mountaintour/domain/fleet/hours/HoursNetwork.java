package mountaintour.domain.fleet.hours;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.IntList;

/**
 * Finds the cheapest blocks under the {@linkplain HoursCosts hours objective} for a given number of
 * vehicles. The result is exact, because the problem is a minimum-cost flow in a time-space
 * network.
 *
 * <p>A unit of flow is a vehicle between two tours. The start of the day and the arrival of each
 * tour supply vehicles. Each departure and the end of the day demand them. After its arrival, a
 * vehicle has four choices:
 *
 * <ul>
 *   <li>It goes to a camp where its route has departures, and waits for one of those.
 *   <li>It pays for a change of route, goes to any camp, and waits for any departure.
 *   <li>It returns to a depot, waits there for free, and pulls out in time for any departure.
 *   <li>It ends its day.
 * </ul>
 *
 * <p>Nodes are numbered so that every arc leads to a higher number: the arrivals, the start of the
 * day, the {@link EventTimeline}s in the order of this class's fields, and the end of the day.
 */
public final class HoursNetwork {
  private final TourGraph tours;
  private final List<Integer> depots;
  private final HoursCosts costs;
  private final int[] startRoutes;
  private final int[] endRoutes;
  private final int startOfDay;
  private int nodeCount;
  // When the vehicles that have arrived at a camp are ready to leave it, by camp.
  private final Map<Integer, EventTimeline> readyTimes;
  // When a vehicle would have to leave a depot to reach some departure, by depot.
  private final Map<Integer, EventTimeline> pullOutTimes = new TreeMap<>();
  // The departures of all routes, by camp.
  private final Map<Integer, EventTimeline> departures;
  // The departures of one route, by route and then by camp. Empty if changes of route cost nothing.
  private final Map<Integer, Map<Integer, EventTimeline>> routeDepartures = new TreeMap<>();
  private final int endOfDay;

  /**
   * Creates the nodes of the network for {@code tours}, which must run only once.
   *
   * @param startRoutes the number of the route on which each tour starts
   * @param endRoutes the number of the route on which each tour ends, which can be another if the
   *     tour stands for several linked tours
   */
  public HoursNetwork(
      TourGraph tours, List<Integer> depots, HoursCosts costs, int[] startRoutes, int[] endRoutes) {
    this.tours = tours;
    this.depots = depots;
    this.costs = costs;
    this.startRoutes = startRoutes;
    this.endRoutes = endRoutes;
    startOfDay = tours.tourCount();
    nodeCount = startOfDay + 1;
    IntList allTours = new IntList();
    Map<Integer, IntList> toursByRoute = new TreeMap<>();
    boolean hasSeveralRoutes = false;
    for (int tour = 0; tour < tours.tourCount(); tour++) {
      allTours.add(tour);
      toursByRoute.computeIfAbsent(startRoutes[tour], route -> new IntList()).add(tour);
      hasSeveralRoutes |= startRoutes[tour] != startRoutes[0] || endRoutes[tour] != startRoutes[0];
    }
    readyTimes = newTimelines(allTours, tours::to, tours::readyTime);
    for (int depot : depots) {
      pullOutTimes.put(depot, newPullOutTimeline(depot));
    }
    departures = newTimelines(allTours, tours::from, tours::departure);
    if (hasSeveralRoutes && costs.routeChange() > 0) {
      toursByRoute.forEach(
          (route, own) ->
              routeDepartures.put(route, newTimelines(own, tours::from, tours::departure)));
    }
    endOfDay = nodeCount++;
  }

  /**
   * Returns, for each tour, the tour that the same vehicle runs next, or -1 if the tour ends its
   * block.
   *
   * @param vehicleCount the number of blocks, which must be enough to run the tours
   */
  public int[] solve(int vehicleCount, Cancellation cancellation) {
    NetworkSimplex network = new NetworkSimplex(nodeCount);
    network.addSupply(startOfDay, vehicleCount);
    network.addSupply(endOfDay, -vehicleCount);
    int[] departureNodes = new int[tours.tourCount()];
    for (int tour = 0; tour < departureNodes.length; tour++) {
      cancellation.check();
      EventTimeline timeline =
          routeDepartures.getOrDefault(startRoutes[tour], departures).get(tours.from(tour));
      departureNodes[tour] = Objects.requireNonNull(timeline).nodeAt(tours.departure(tour));
      network.addSupply(departureNodes[tour], -1);
      network.addSupply(tour, 1);
      addArcsAfterArrival(network, tour);
    }
    for (int camp : readyTimes.keySet()) {
      cancellation.check();
      addConnectionsFrom(network, camp);
    }
    departures.forEach((camp, timeline) -> addPullOuts(network, camp, timeline));
    addWaiting(network);
    return VehiclePaths.follow(network.solve(cancellation), departureNodes, nodeCount);
  }

  /**
   * Creates a timeline for each camp, from the camp and the time that the two functions give for
   * each tour.
   */
  private Map<Integer, EventTimeline> newTimelines(
      IntList chosenTours, IntUnaryOperator camp, IntUnaryOperator time) {
    Map<Integer, IntList> timesByCamp = new TreeMap<>();
    for (int tour : chosenTours.toArray()) {
      timesByCamp
          .computeIfAbsent(camp.applyAsInt(tour), key -> new IntList())
          .add(time.applyAsInt(tour));
    }
    Map<Integer, EventTimeline> timelines = new TreeMap<>();
    timesByCamp.forEach((key, times) -> timelines.put(key, newTimeline(times)));
    return timelines;
  }

  private EventTimeline newPullOutTimeline(int depot) {
    IntList times = new IntList();
    for (int tour = 0; tour < tours.tourCount(); tour++) {
      int run = tours.runTime(depot, tours.from(tour));
      if (run != RunTimes.NONE) {
        times.add(tours.departure(tour) - run);
      }
    }
    return newTimeline(times);
  }

  private EventTimeline newTimeline(IntList times) {
    EventTimeline timeline = new EventTimeline(times, nodeCount);
    nodeCount = timeline.endNode();
    return timeline;
  }

  /** Adds an arc for each choice that the vehicle of {@code tour} has after it arrives. */
  private void addArcsAfterArrival(NetworkSimplex network, int tour) {
    int camp = tours.to(tour);
    int ready = tours.readyTime(tour);
    for (Map.Entry<Integer, EventTimeline> target :
        reachable(camp, routeDepartures.getOrDefault(endRoutes[tour], Map.of()))) {
      int run = tours.runTime(camp, target.getKey());
      EventTimeline timeline = target.getValue();
      int node = timeline.nodeAt(ready + run);
      if (node < timeline.endNode()) {
        network.addArc(tour, node, tours.turn(tour) + timeline.time(node) - ready + run);
      }
    }
    int penalty = routeDepartures.isEmpty() ? 0 : costs.routeChange();
    network.addArc(
        tour,
        Objects.requireNonNull(readyTimes.get(camp)).nodeAt(ready),
        tours.turn(tour) + penalty);
    int shortestRun = depots.isEmpty() ? 0 : RunTimes.NONE;
    for (Map.Entry<Integer, EventTimeline> depot : reachable(camp, pullOutTimes)) {
      int run = tours.runTime(camp, depot.getKey());
      int node = depot.getValue().nodeAt(ready + run + costs.minDepotStay());
      if (node < depot.getValue().endNode()) {
        network.addArc(tour, node, 2 * run);
      }
      shortestRun = Math.min(shortestRun, run);
    }
    if (shortestRun != RunTimes.NONE) {
      network.addArc(tour, endOfDay, 2 * shortestRun);
    }
  }

  /**
   * Adds the arcs from the vehicles that are ready at {@code camp} to the departures at all camps.
   * A departure needs an arc only from the latest vehicle that reaches it, because earlier vehicles
   * can wait. No arc is needed where a return to a depot would be cheaper.
   */
  private void addConnectionsFrom(NetworkSimplex network, int camp) {
    EventTimeline ready = Objects.requireNonNull(readyTimes.get(camp));
    for (Map.Entry<Integer, EventTimeline> target : reachable(camp, departures)) {
      int run = tours.runTime(camp, target.getKey());
      int depot = HoursCosts.depotOnTheWay(tours, depots, camp, target.getKey());
      long viaDepot = HoursCosts.runsVia(tours, depot, camp, target.getKey());
      EventTimeline leaving = target.getValue();
      int head = leaving.endNode(); // the earliest departure that a later vehicle reaches
      for (int tail = ready.endNode() - 1; tail >= ready.firstNode(); tail--) {
        int previousHead = head;
        while (head > leaving.firstNode() && leaving.time(head - 1) >= ready.time(tail) + run) {
          head--;
        }
        if (head < previousHead) {
          int gap = leaving.time(head) - ready.time(tail);
          if (!costs.isReturnBetter(viaDepot, gap, gap + run)) {
            network.addArc(tail, head, gap + run);
          }
        }
      }
    }
  }

  /**
   * Adds the arcs to the departures at {@code camp} from each depot, and from the start of the day.
   */
  private void addPullOuts(NetworkSimplex network, int camp, EventTimeline leaving) {
    for (int node = leaving.firstNode(); node < leaving.endNode(); node++) {
      int shortestRun = depots.isEmpty() ? 0 : RunTimes.NONE;
      for (Map.Entry<Integer, EventTimeline> depot : reachable(camp, pullOutTimes)) {
        int run = tours.runTime(depot.getKey(), camp);
        network.addArc(depot.getValue().nodeAt(leaving.time(node) - run), node, 2 * run);
        shortestRun = Math.min(shortestRun, run);
      }
      if (shortestRun != RunTimes.NONE) {
        network.addArc(startOfDay, node, 2 * shortestRun);
      }
    }
  }

  /**
   * Adds the arcs along each timeline. Also joins each camp's departures to those of its routes, so
   * that a vehicle that has paid for a change of route can take any of them.
   */
  private void addWaiting(NetworkSimplex network) {
    pullOutTimes.values().forEach(timeline -> addWaiting(network, timeline, 0));
    readyTimes.values().forEach(timeline -> addWaiting(network, timeline, 1));
    departures.values().forEach(timeline -> addWaiting(network, timeline, 1));
    for (Map<Integer, EventTimeline> byCamp : routeDepartures.values()) {
      byCamp.forEach(
          (camp, own) -> {
            addWaiting(network, own, 1);
            EventTimeline shared = Objects.requireNonNull(departures.get(camp));
            for (int node = own.firstNode(); node < own.endNode(); node++) {
              network.addArc(shared.nodeAt(own.time(node)), node, 0);
            }
          });
    }
  }

  private static void addWaiting(NetworkSimplex network, EventTimeline timeline, int costPerUnit) {
    for (int node = timeline.firstNode() + 1; node < timeline.endNode(); node++) {
      network.addArc(node - 1, node, costPerUnit * (timeline.time(node) - timeline.time(node - 1)));
    }
  }

  /**
   * Returns the entries of {@code byCamp} for {@code camp} itself and for the camps that empty runs
   * connect with it. Runs exist in both directions or in neither.
   */
  private List<Map.Entry<Integer, EventTimeline>> reachable(
      int camp, Map<Integer, EventTimeline> byCamp) {
    if (!tours.allowsEmptyRuns()) {
      EventTimeline own = byCamp.get(camp);
      return own == null ? List.of() : List.of(Map.entry(camp, own));
    }
    List<Map.Entry<Integer, EventTimeline>> entries = new ArrayList<>(byCamp.entrySet());
    entries.removeIf(entry -> tours.runTime(camp, entry.getKey()) == RunTimes.NONE);
    return entries;
  }
}
