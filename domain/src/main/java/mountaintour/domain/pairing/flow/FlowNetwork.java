package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;

/**
 * The network in which the minimum-cost flow is found. Each node is a camp at a point in time
 * ({@link EventNodes}), and this class adds the arcs for empty runs. A node has one arc for each
 * destination camp that {@link CandidateArcs} allows. The arc ends at the destination's first node
 * after the run arrives.
 *
 * <p>Searches use the arcs of only a few nodes, but use them often, so arcs are created on first
 * use and cached. Each arc is packed into one int, so that many fit in the processor's cache.
 */
final class FlowNetwork {
  private static final int WRAP_BITS = 2;
  // To bound memory, the cache holds about four million arcs, plus a few for each node.
  private static final int BASE_CACHE_SIZE = 1 << 22;
  private static final int CACHE_SIZE_PER_NODE = 16;

  private static final int[] NO_ARCS = {};

  private final TourGraph graph;
  private final EventNodes nodes;
  private final long wrapCost;
  private final boolean mirrored;
  private final int[][] neighbours; // by camp: the camps that its arcs lead to
  private final int[][] runRemainders; // by camp and neighbour: the run time modulo the period
  private final long[][] runCosts; // likewise: the run time, plus wrapCost per whole period
  private final int[][] arcCache; // by node and neighbour
  private long cacheRoom; // the number of arcs that fit before the cache is cleared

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

  /**
   * Returns a new network in which time runs backwards, so that every arc is reversed. The new
   * network has no arcs for empty runs until {@link #addCandidates} is called on it.
   */
  FlowNetwork mirrored() {
    return new FlowNetwork(graph, nodes.mirrored(), wrapCost, !mirrored);
  }

  /**
   * Adds arcs for the empty runs between each pair of camps in {@code candidates}. Pairs that this
   * network already has are skipped.
   */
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

  /**
   * Returns the cost of running empty from node {@code tail} directly to the camp of node {@code
   * head}, and waiting there until the time of {@code head}.
   */
  long cost(int tail, int head) {
    return cost(tail, head, runTime(nodes.camp(tail), nodes.camp(head)));
  }

  long cost(int tail, int head, int run) {
    return run + wrapCost * nodes.wrapCount(head, (long) nodes.time(tail) + run);
  }

  /**
   * Returns the latest node from which a vehicle can run empty and still be in time for node {@code
   * head}. Chooses among the nodes {@code low} to {@code high}, which are successive times at one
   * camp. The vehicle must reach {@code head} in the same period as it would from {@code low}.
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

  /**
   * Returns the fixed cost of each empty run from {@code camp}, in the same order as the arcs of
   * {@link #arcsFrom}. The fixed cost is the portion that does not depend on when the run starts.
   */
  long[] runCosts(int camp) {
    return runCosts[camp];
  }

  /**
   * Returns the arcs for the empty runs from {@code node}, one for each destination camp that the
   * search considers. Each arc is packed into an int, which {@link #head} and {@link #wrapCount}
   * unpack.
   */
  int[] arcsFrom(int node) {
    int[] cached = arcCache[node];
    return cached.length == neighbours[nodes.camp(node)].length ? cached : addArcs(node, cached);
  }

  static int head(int arc) {
    return arc >>> WRAP_BITS;
  }

  /**
   * Returns how many times (0, 1 or 2) a vehicle on {@code arc} crosses the end of the period, such
   * as midnight. Whole periods of a long empty run are not counted. For example, a run of 25 hours
   * is treated as a run of 1 hour in a daily timetable.
   *
   * @param arc an element of the array that {@link #arcsFrom} returns
   */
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
