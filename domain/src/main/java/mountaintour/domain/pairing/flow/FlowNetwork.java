package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;

/**
 * The time-space network: the {@link EventNodes}, and the arcs for empty runs between them. Each
 * node has one arc to each camp that {@link CandidateArcs} pairs with its own, and the arc leads to
 * the first node there that the run can reach.
 *
 * <p>Searches use the arcs of few nodes, but use them often, so arcs are created on first use and
 * cached. To fit many in the processor's cache, an arc is packed into one int, which holds its
 * {@link #head} and its {@link #wrapCount}.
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
   * Returns a new network in which time runs backwards, so that every arc is reversed. It has no
   * arcs for empty runs until {@link #addCandidates} is called.
   */
  FlowNetwork mirrored() {
    return new FlowNetwork(graph, nodes.mirrored(), wrapCost, !mirrored);
  }

  /**
   * Adds arcs for the pairs of camps that have been added to {@code candidates} since the last
   * call.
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
   * Returns the latest of the nodes {@code low} to {@code high}, all at one camp, from which an
   * empty run reaches {@code head} as cheaply as it does from {@code low}.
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
   * Returns, for each arc from a node at {@code camp}, the share of its cost that does not depend
   * on the node's time. The array is indexed like that of {@link #arcsFrom}.
   */
  long[] runCosts(int camp) {
    return runCosts[camp];
  }

  /**
   * Returns the arcs for the empty runs from {@code node}, one for each candidate camp. Use {@link
   * #head} and {@link #wrapCount} to unpack an arc.
   */
  int[] arcsFrom(int node) {
    int[] cached = arcCache[node];
    return cached.length == neighbours[nodes.camp(node)].length ? cached : addArcs(node, cached);
  }

  static int head(int arc) {
    return arc >>> WRAP_BITS;
  }

  /**
   * Returns how many times a packed arc crosses the end of the period, not counting the whole
   * periods that its empty run lasts.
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
