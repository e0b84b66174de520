package mountaintour.domain.fleet.interlining;

import java.util.Arrays;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.IntList;

/**
 * Finds the cheapest way to send flow through a network, from nodes with a supply to nodes with a
 * demand. Every arc has unlimited capacity and a cost of 0 or 1. Uses the primal-dual method
 * (Ahuja, Magnanti and Orlin, <i>Network Flows</i>, chapter 9).
 */
final class Transshipment {
  private static final int NONE = -1;
  private static final int UNLIMITED = Integer.MAX_VALUE / 2;

  private final int[] excess; // by node; negative for a deficit
  private final int[] potential;
  private final int[] firstArc;
  // Arc a ^ 1 is the reverse of arc a, and its residual capacity is the flow on a.
  private final int[] head;
  private final int[] nextArc;
  private final int[] residual;
  private final byte[] cost;
  private int arcCount;

  // The nodes that are blocked in this phase, followed by those that the current search has
  // reached.
  private final int[] reached;
  private int reachedCount;
  private final int[] reachedBy; // by node: an arc, or NONE
  private final int[] unscanned; // a stack
  private long stepCount;

  Transshipment(int nodeCount, int maxArcs) {
    excess = new int[nodeCount];
    potential = new int[nodeCount];
    firstArc = new int[nodeCount];
    reached = new int[nodeCount];
    reachedBy = new int[nodeCount];
    unscanned = new int[nodeCount];
    Arrays.fill(firstArc, NONE);
    Arrays.fill(reachedBy, NONE);
    head = new int[2 * maxArcs];
    nextArc = new int[head.length];
    residual = new int[head.length];
    cost = new byte[head.length];
  }

  /** Adds {@code amount} to the supply of {@code node}. A negative amount is a demand. */
  void addSupply(int node, int amount) {
    excess[node] += amount;
  }

  /** Adds an arc of unlimited capacity whose cost is 0 or 1, and returns the arc's index. */
  int addArc(int from, int to, int arcCost) {
    residual[arcCount] = UNLIMITED;
    addResidualArc(from, to, arcCost);
    addResidualArc(to, from, -arcCost);
    return arcCount - 2;
  }

  /**
   * Routes the supplies to meet every demand at minimum cost. A feasible flow must exist.
   *
   * @return false if the search took more than {@code maxSteps} steps, in which case the flow is
   *     incomplete
   */
  boolean solve(long maxSteps, Cancellation cancellation) {
    // Each phase first sends as much flow as possible along arcs with a reduced cost of 0. The
    // nodes that the remaining excess can still reach along such arcs are then called blocked. The
    // phase ends by lowering their potentials by 1, which opens up more arcs.
    for (int[] sources = sources(); sources.length > 0; sources = sources()) {
      for (int source : sources) {
        cancellation.check();
        while (excess[source] > 0 && reachedBy[source] == NONE) {
          augmentFrom(source);
        }
        if (stepCount > maxSteps) {
          return false;
        }
      }
      for (int i = 0; i < reachedCount; i++) {
        potential[reached[i]]--;
      }
      truncateReached(0);
    }
    return true;
  }

  int flow(int arc) {
    return residual[arc ^ 1];
  }

  /**
   * Returns the node to which {@code node} sends its one unit of flow. The given node must have a
   * supply of 1 and no incoming arcs.
   */
  int destination(int node) {
    int arc = firstArc[node];
    while (flow(arc) == 0) {
      arc = nextArc[arc];
    }
    return head[arc];
  }

  private void addResidualArc(int from, int to, int arcCost) {
    head[arcCount] = to;
    cost[arcCount] = (byte) arcCost;
    nextArc[arcCount] = firstArc[from];
    firstArc[from] = arcCount++;
  }

  /** Returns the nodes that still have excess flow to send, highest node number first. */
  private int[] sources() {
    IntList sources = new IntList();
    for (int node = excess.length - 1; node >= 0; node--) {
      if (excess[node] > 0) {
        sources.add(node);
      }
    }
    stepCount += excess.length;
    return sources.toArray();
  }

  /**
   * Sends one unit of flow from {@code source} to a node whose demand is not yet met, if the search
   * finds such a node.
   */
  private void augmentFrom(int source) {
    int blockedCount = reachedCount;
    int sink = findDeficit(source);
    if (sink == NONE) {
      // The nodes visited stay marked, so that later searches in this phase skip them.
      return;
    }
    excess[source]--;
    excess[sink]++;
    for (int node = sink; node != source; node = head[reachedBy[node] ^ 1]) {
      residual[reachedBy[node]]--;
      residual[reachedBy[node] ^ 1]++;
    }
    truncateReached(blockedCount);
  }

  /**
   * Returns a node whose demand is not yet met and that {@code source} can send flow to, or {@link
   * #NONE} if the search finds none. Follows only arcs that keep the flow as cheap as possible.
   */
  private int findDeficit(int source) {
    // Search depth first, along residual arcs with a reduced cost of 0.
    reachedBy[source] = arcCount; // any value but NONE, since paths are traced only back to here
    reached[reachedCount++] = source;
    unscanned[0] = source;
    for (int depth = 1; depth > 0; ) {
      int node = unscanned[--depth];
      for (int arc = firstArc[node]; arc != NONE; arc = nextArc[arc]) {
        stepCount++;
        int to = head[arc];
        if (residual[arc] > 0
            && reachedBy[to] == NONE
            && potential[node] + cost[arc] == potential[to]) {
          reachedBy[to] = arc;
          reached[reachedCount++] = to;
          if (excess[to] < 0) {
            return to;
          }
          unscanned[depth++] = to;
        }
      }
    }
    return NONE;
  }

  private void truncateReached(int count) {
    while (reachedCount > count) {
      reachedBy[reached[--reachedCount]] = NONE;
    }
  }
}
