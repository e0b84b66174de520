package mountaintour.domain.pairing.flow;

/**
 * Builds the greedy flow from which the shortest-path searches start. It uses only waiting arcs,
 * which cost nothing, so it satisfies the optimality conditions with all potentials at 0.
 *
 * <p>At a camp with very many nodes, the remaining excesses and deficits are pooled at a few of
 * them, so that one search can route many units of flow.
 */
final class InitialFlow {
  private static final int MAX_POOLS = 256; // for each camp

  private InitialFlow() {}

  static Flow of(TourNodes tourNodes) {
    EventNodes nodes = tourNodes.eventNodes();
    Flow flow = new Flow(nodes.nodeCount());
    for (int tour = 0; tour < tourNodes.tourCount(); tour++) {
      flow.excess[tourNodes.readyNode(tour)]++;
      flow.excess[tourNodes.departureNode(tour)]--;
    }
    for (int camp = 0; camp < nodes.campCount(); camp++) {
      matchWithinCamp(flow, nodes.first(camp), nodes.last(camp));
      int poolSize = 1 + nodes.size(camp) / MAX_POOLS;
      for (int low = nodes.first(camp); poolSize > 1 && low < nodes.last(camp); low += poolSize) {
        pool(flow, low, Math.min(low + poolSize - 1, nodes.last(camp)));
      }
    }
    return flow;
  }

  /**
   * Matches each departure at one camp with the latest unmatched arrival before it, which leaves
   * few nodes with an excess. The camp's nodes are {@code first} to {@code last}.
   */
  private static void matchWithinCamp(Flow flow, int first, int last) {
    int[] free = new int[last - first + 1]; // a stack of the nodes with unmatched arrivals
    int count = 0;
    // The first loop stores differences in this array, and the second turns them into prefix sums.
    int[] waiting = flow.waiting;
    for (int node = first; node <= last; node++) {
      if (flow.excess[node] > 0) {
        free[count++] = node;
      }
      while (flow.excess[node] < 0 && count > 0) {
        int arrival = free[count - 1];
        waiting[arrival]++;
        waiting[node]--;
        flow.excess[node]++;
        count -= --flow.excess[arrival] == 0 ? 1 : 0;
      }
    }
    for (int node = first; node < last; node++) {
      waiting[node + 1] += waiting[node];
    }
  }

  /**
   * Moves the excesses of the nodes {@code low} to {@code high} to the last of these nodes, and
   * their deficits to the first. At a busy camp, one search can then route many units of flow.
   */
  private static void pool(Flow flow, int low, int high) {
    for (int node = low; node < high; node++) {
      if (flow.excess[node] > 0) {
        flow.addWaiting(node, node + 1, flow.excess[node]);
      }
    }
    for (int node = high; node > low; node--) {
      if (flow.excess[node] < 0) {
        flow.addWaiting(node - 1, node, -flow.excess[node]);
      }
    }
  }
}
