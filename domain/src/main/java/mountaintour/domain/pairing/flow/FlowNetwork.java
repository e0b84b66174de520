package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;

/**
 * The clocks, and the arcs for runs between them: from each node to the first node that it reaches
 * at each linked camp. Searches ask for few nodes' arcs, but often, so they are made on first use
 * and kept.
 *
 * <p>To keep many in the processor's cache, an arc is one int: its {@link #head}, and the {@link
 * #wrapCount} that it adds to the cost of its run.
 */
final class FlowNetwork {
  private static final int WRAP_BITS = 2;
  private static final int BASE_CACHE_SIZE = 1 << 22;
  private static final int CACHE_SIZE_PER_NODE = 16;

  private static final int[] NO_ARCS = {};

  private final TourGraph graph;
  private final EventNodes nodes;
  private final long wrapCost;
  private final boolean mirrored;
  private final int[][] neighbours; // by camp and link: the other camp
  private final int[][] runRemainders; // what the run takes beyond its whole periods
  private final long[][] runCosts; // the run, and a wrap for each of its whole periods
  private final int[][] arcCache; // by node and link
  private long cacheRoom; // for more arcs, before all are forgotten

  FlowNetwork(TourGraph graph, EventNodes nodes, ArcCosts costs) {
    this(graph, nodes, costs.wrapCost(), false);
  }

  private FlowNetwork(TourGraph graph, EventNodes nodes, long wrapCost, boolean mirrored) {
    this.graph = graph;
    this.nodes = nodes;
    this.wrapCost = wrapCost;
    this.mirrored = mirrored;
    neighbours = new int[nodes.campCount()][0];
    runRemainders = new int[nodes.campCount()][0];
    runCosts = new long[nodes.campCount()][0];
    arcCache = new int[nodes.nodeCount()][];
    Arrays.fill(arcCache, NO_ARCS);
    cacheRoom = cacheCapacity();
  }

  /** The network with time running backwards, and so every arc reversed. It has no links yet. */
  FlowNetwork mirrored() {
    return new FlowNetwork(graph, nodes.mirrored(), wrapCost, !mirrored);
  }

  /** Takes up the links that were added since the last call. */
  void addCandidates(CandidateArcs candidates) {
    for (int camp = 0; camp < neighbours.length; camp++) {
      if (candidates.neighbourCount(camp) > neighbours[camp].length) {
        addCandidates(camp, candidates.neighbours(camp));
      }
    }
  }

  EventNodes nodes() {
    return nodes;
  }

  long wrapCost() {
    return wrapCost;
  }

  /** The cost of going straight from one node to another, and waiting there. */
  long cost(int tail, int head) {
    return cost(tail, head, runTime(nodes.camp(tail), nodes.camp(head)));
  }

  long cost(int tail, int head, int run) {
    return run + wrapCost * nodes.wrapCount(head, (long) nodes.time(tail) + run);
  }

  /**
   * The last node, from {@code low} up to {@code high}, that reaches the head as cheaply as low.
   */
  int latestTail(int low, int high, int head) {
    int run = runTime(nodes.camp(low), nodes.camp(head));
    long wraps = nodes.wrapCount(head, (long) nodes.time(low) + run);
    long latest = wraps * nodes.period() + nodes.time(head) - run;
    int tail = high;
    while (nodes.time(tail) > latest) {
      tail--;
    }
    return tail;
  }

  /** The part of the cost of each of the camp's links that is the same from all its nodes. */
  long[] runCosts(int camp) {
    return runCosts[camp];
  }

  /** An arc for each link of the node's camp. */
  int[] arcsFrom(int node) {
    int[] cached = arcCache[node];
    return cached.length == neighbours[nodes.camp(node)].length ? cached : addArcs(node, cached);
  }

  static int head(int arc) {
    return arc >>> WRAP_BITS;
  }

  static int wrapCount(int arc) {
    return arc & ((1 << WRAP_BITS) - 1);
  }

  private void addCandidates(int camp, int[] others) {
    int known = neighbours[camp].length;
    neighbours[camp] = others;
    runRemainders[camp] = Arrays.copyOf(runRemainders[camp], others.length);
    runCosts[camp] = Arrays.copyOf(runCosts[camp], others.length);
    for (int index = known; index < others.length; index++) {
      int run = runTime(camp, others[index]);
      runRemainders[camp][index] = run % nodes.period();
      runCosts[camp][index] = run + wrapCost * (run / nodes.period());
    }
  }

  private int[] addArcs(int node, int[] cached) {
    int[] others = neighbours[nodes.camp(node)];
    int[] runs = runRemainders[nodes.camp(node)];
    int time = nodes.time(node);
    int untilEnd = nodes.period() - time;
    int[] arcs = Arrays.copyOf(cached, others.length);
    for (int index = cached.length; index < others.length; index++) {
      boolean runWraps = runs[index] >= untilEnd;
      int arrival = runWraps ? runs[index] - untilEnd : time + runs[index];
      int head = nodes.next(others[index], arrival);
      boolean waitWraps = nodes.time(head) < arrival;
      arcs[index] = (head << WRAP_BITS) + (runWraps ? 1 : 0) + (waitWraps ? 1 : 0);
    }
    cacheRoom -= others.length - cached.length;
    if (cacheRoom < 0) {
      Arrays.fill(arcCache, NO_ARCS);
      cacheRoom = cacheCapacity();
    }
    arcCache[node] = arcs;
    return arcs;
  }

  private long cacheCapacity() {
    return BASE_CACHE_SIZE + (long) CACHE_SIZE_PER_NODE * arcCache.length;
  }

  private int runTime(int from, int to) {
    return mirrored ? graph.runTime(to, from) : graph.runTime(from, to);
  }
}
