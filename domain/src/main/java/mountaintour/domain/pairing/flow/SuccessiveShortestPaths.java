package mountaintour.domain.pairing.flow;

import java.util.Random;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.DisjointSets;

/**
 * Finishes a flow by the method of successive shortest paths (Ahuja, Magnanti and Orlin, <i>Network
 * Flows</i>, chapter 9): each excess is sent along a cheapest path to some shortage.
 *
 * <p>Searches are shortest if they take the excesses in random order, and if half of them run
 * backwards, from a shortage to an excess. For those, the flow is mirrored.
 */
final class SuccessiveShortestPaths {
  // Fewer sources are not worth another mirroring.
  private static final int MIN_SOURCES_TO_HALVE = 32;

  private static final int INITIAL_HUB_SEARCH_LIMIT = 8;

  private final Cancellation cancellation;
  private final Flow flow;
  private final FlowNetwork forwards;
  private final FlowNetwork backwards;
  private final DisjointSets groups;
  private final Random random = new Random(1); // Java fixes its sequence, so results never vary
  private final int hub;
  // In one half. Its many travellers are found sooner by searches from their other ends.
  private long hubSearchLimit;

  /** Takes a camp that vehicles go to from everywhere, or a negative number. */
  SuccessiveShortestPaths(
      TourGraph graph, FlowNetwork network, Flow flow, int hub, Cancellation cancellation) {
    this.hub = hub;
    this.cancellation = cancellation;
    this.flow = flow;
    forwards = network;
    backwards = network.mirrored();
    groups = graph.runGroups();
  }

  /**
   * Sends excesses along the links until at most {@code maxSourcesLeft} nodes have one, or have a
   * shortage. With none left, the flow is the cheapest that runs only between linked camps.
   */
  void routeExcess(CandidateArcs candidates, int maxSourcesLeft) {
    forwards.addCandidates(candidates);
    backwards.addCandidates(candidates);
    hubSearchLimit = INITIAL_HUB_SEARCH_LIMIT;
    boolean hasExcessLeft = runPass(forwards, maxSourcesLeft);
    while (hasExcessLeft) {
      flow.mirror();
      hasExcessLeft = runPass(backwards, maxSourcesLeft);
      flow.mirror();
      hubSearchLimit = Math.min(2 * hubSearchLimit, Integer.MAX_VALUE);
      hasExcessLeft = hasExcessLeft && runPass(forwards, maxSourcesLeft);
    }
  }

  /** Tells whether too many excesses may be left. */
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
      long searchLimit = network.nodes().camp(source) == hub ? hubSearchLimit : Long.MAX_VALUE;
      for (int searches = 0; flow.excess[source] > 0 && searches < searchLimit; searches++) {
        cancellation.check();
        search.augmentFrom(source);
      }
      hasExcessLeft |= flow.excess[source] > 0;
    }
    return hasExcessLeft;
  }
}
