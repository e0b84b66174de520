package mountaintour.domain.pairing.flow;

import java.util.Random;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.DisjointSets;

/**
 * Finishes a flow by the method of successive shortest paths (Ahuja, Magnanti and Orlin, <i>Network
 * Flows</i>, chapter 9): each excess is sent along a cheapest path to some shortage.
 *
 * <p>Searches are shortest if they take the excesses in random order, and if half of them run
 * backwards, from a shortage to an excess. For those, the flow is mirrored.
 */
final class CheapestPaths {
  private static final int FEW = 32; // excesses, which are not worth another mirroring

  private static final int FIRST_SEARCHES_FROM_HUB = 8;

  private final TourGraph schedule;
  private final Flow flow;
  private final Network forwards;
  private final Network backwards;
  private final DisjointSets groups;
  private final Random random = new Random(1); // Java fixes its sequence, so results never vary
  private final int hub;
  // In one half. Its many travellers are found sooner by searches from their other ends.
  private long searchesFromHub;

  /** Takes a camp that vehicles go to from everywhere, or a negative number. */
  CheapestPaths(TourGraph schedule, Network network, Flow flow, int hub) {
    this.hub = hub;
    this.schedule = schedule;
    this.flow = flow;
    forwards = network;
    backwards = network.mirrored();
    groups = schedule.runGroups();
  }

  /**
   * Sends excesses along the links until at most {@code spared} nodes have one, or have a shortage.
   * With none left, the flow is the cheapest that runs only between linked camps.
   */
  void send(Links links, int spared) {
    forwards.link(links);
    backwards.link(links);
    searchesFromHub = FIRST_SEARCHES_FROM_HUB;
    boolean more = sendHalf(forwards, spared);
    while (more) {
      flow.mirror();
      more = sendHalf(backwards, spared);
      flow.mirror();
      searchesFromHub = Math.min(2 * searchesFromHub, Integer.MAX_VALUE);
      more = more && sendHalf(forwards, spared);
    }
  }

  /** Tells whether too many excesses may be left. */
  private boolean sendHalf(Network network, int spared) {
    flow.centrePrices(network.clocks(), groups);
    int[] sources = flow.nodesWithExcess();
    if (sources.length <= spared) {
      return false;
    }
    int count = sources.length < FEW ? sources.length : sources.length / 2;
    boolean someLeft = count < sources.length;
    PathSearch search = new PathSearch(network, flow);
    for (int i = 0; i < count; i++) {
      int drawn = i + random.nextInt(sources.length - i);
      int source = sources[drawn];
      sources[drawn] = sources[i];
      long most = network.clocks().camp(source) == hub ? searchesFromHub : Long.MAX_VALUE;
      for (int searches = 0; flow.excess[source] > 0 && searches < most; searches++) {
        schedule.checkpoint();
        search.sendFrom(source);
      }
      someLeft |= flow.excess[source] > 0;
    }
    return someLeft;
  }
}
