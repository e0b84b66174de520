package mountaintour.domain.pairing.flow;

/** The flow that the searches start from. It only waits, which is free, so all its prices are 0. */
final class InitialFlow {
  private static final int MAX_POOLS = 256; // on each clock, at most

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

  /** Gives each departure the latest free arrival before it. That leaves few excesses. */
  private static void matchWithinCamp(Flow flow, int first, int last) {
    int[] free = new int[last - first + 1]; // a stack of nodes
    int count = 0;
    // At first this holds how many more wait after each node than before it.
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
   * Moves the excesses of some nodes to the last of them, and their shortages to the first. On a
   * crowded clock, one search then serves many travellers.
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
