package mountaintour.domain.pairing.flow;

import java.util.Random;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.DisjointSets;

/**
 * Completes a minimum-cost flow, by sending spare vehicles to the departures that still lack one.
 * Each vehicle takes the cheapest path, which a {@link PathSearch} finds. This is the successive
 * shortest path algorithm (Ahuja, Magnanti and Orlin, <i>Network Flows</i>, chapter 9).
 */
final class SuccessiveShortestPaths {
  // With fewer sources than this, a pass routes them all, which saves reversing the flow again.
  private static final int MIN_SOURCES_TO_HALVE = 32;

  private static final int INITIAL_DEPOT_SEARCH_LIMIT = 8;

  private final Cancellation cancellation;
  private final Flow flow;
  private final FlowNetwork forwards;
  private final FlowNetwork backwards;
  private final DisjointSets groups;
  private final Random random = new Random(1); // a fixed seed, so that results never vary
  private final int depot;
  // The limit on searches from each node of the depot in one pass. The depot has a large supply,
  // which is routed faster by searches from the other ends of its paths.
  private long depotSearchLimit;

  /**
   * Prepares to complete {@code flow}, which is modified in place.
   *
   * @param depot a camp to which vehicles run empty from all other camps, or a negative number if
   *     there is none. Naming this camp only speeds up the search.
   */
  SuccessiveShortestPaths(
      TourGraph graph, FlowNetwork network, Flow flow, int depot, Cancellation cancellation) {
    this.depot = depot;
    this.cancellation = cancellation;
    this.flow = flow;
    forwards = network;
    backwards = network.mirrored();
    groups = graph.runGroups();
  }

  /**
   * Sends spare vehicles along the cheapest paths to the departures that lack a vehicle. Uses only
   * the empty runs in {@code candidates}.
   *
   * @param maxSourcesLeft how many nodes may be left unfinished; 0 completes the flow. The work
   *     stops once at most this many nodes have spare vehicles, or at most this many lack vehicles.
   */
  void routeExcess(CandidateArcs candidates, int maxSourcesLeft) {
    forwards.addCandidates(candidates);
    backwards.addCandidates(candidates);
    depotSearchLimit = INITIAL_DEPOT_SEARCH_LIMIT;
    // The searches are faster if they alternate in direction. A forward pass searches from half of
    // the nodes that have spare vehicles. A backward pass searches from half of the nodes that lack
    // vehicles, with time reversed.
    boolean hasExcessLeft = runPass(forwards, maxSourcesLeft);
    while (hasExcessLeft) {
      flow.mirror();
      hasExcessLeft = runPass(backwards, maxSourcesLeft);
      flow.mirror();
      depotSearchLimit = Math.min(2 * depotSearchLimit, Integer.MAX_VALUE);
      hasExcessLeft = hasExcessLeft && runPass(forwards, maxSourcesLeft);
    }
  }

  /**
   * Picks a random half of the nodes that have spare vehicles, and sends those vehicles to nodes
   * that lack some. If only a few nodes have spare vehicles, picks them all.
   *
   * @param maxSourcesLeft the pass does nothing if at most this many nodes have spare vehicles
   * @return whether another pass may be needed
   */
  private boolean runPass(FlowNetwork network, int maxSourcesLeft) {
    flow.normalizePotentials(network.nodes(), groups);
    int[] sources = flow.nodesWithExcess();
    if (sources.length <= maxSourcesLeft) {
      return false;
    }
    int count = sources.length < MIN_SOURCES_TO_HALVE ? sources.length : sources.length / 2;
    boolean hasExcessLeft = count < sources.length;
    PathSearch search = new PathSearch(network, flow);
    for (int i = 0; i < count; i++) {
      int drawn = i + random.nextInt(sources.length - i);
      int source = sources[drawn];
      sources[drawn] = sources[i];
      long searchLimit = network.nodes().camp(source) == depot ? depotSearchLimit : Long.MAX_VALUE;
      for (int searches = 0; flow.excess[source] > 0 && searches < searchLimit; searches++) {
        cancellation.check();
        search.augmentFrom(source);
      }
      hasExcessLeft |= flow.excess[source] > 0;
    }
    return hasExcessLeft;
  }
}
