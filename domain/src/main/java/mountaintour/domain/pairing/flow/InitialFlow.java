package mountaintour.domain.pairing.flow;

/**
 * Builds a starting solution for the minimum-cost flow, by greedily matching arrivals with later
 * departures at the same camp. Shortest-path searches then route the vehicles that are left over.
 * The starting solution uses only waiting, which costs nothing, so it is optimal for the vehicles
 * that it matches.
 */
final class InitialFlow {
  private static final int MAX_POOLS = 256; // for each camp

  private InitialFlow() {}

  static Flow of(TourNodes tourNodes) {
    EventNodes nodes = tourNodes.eventNodes();
    // All potentials start at 0, which meets the optimality conditions because every used arc is
    // free.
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
   * Matches each departure at one camp with the latest unmatched arrival before it, and adds the
   * vehicle's wait to {@code flow}. This greedy rule leaves few arrivals for the slower searches to
   * handle.
   *
   * @param first the camp's first node
   * @param last the camp's last node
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
   * Bunches the unmatched arrivals and departures at a busy camp, so that one search can later move
   * many vehicles at once. Covers the stretch of time from node {@code low} to node {@code high}.
   * Spare vehicles wait until the end of that stretch, and lacking vehicles are asked for at its
   * start.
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
