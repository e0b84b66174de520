package mountaintour.domain.fleet.interlining;

import java.util.Arrays;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.structures.IntList;

/**
 * A flow of least cost over arcs that have no limit and cost 0 or 1, by the primal-dual method
 * (Ahuja, Magnanti and Orlin, <i>Network Flows</i>, chapter 9). Each phase sends all that it can
 * along arcs whose reduced cost is 0, and then lowers by 1 the prices of the nodes that are stuck.
 */
final class Transshipment {
  private static final int NONE = -1;
  private static final int UNLIMITED = Integer.MAX_VALUE / 2;

  private final int[] excess; // by node; negative where there is a shortage
  private final int[] potential;
  private final int[] firstArc;
  // Arc a ^ 1 is the reverse of arc a. It has room for the flow on a, which it undoes.
  private final int[] head;
  private final int[] nextArc;
  private final int[] residual;
  private final byte[] cost;
  private int arcCount;

  // The nodes that are stuck in this phase, and then those that the current search has reached.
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

  /** A negative amount is a demand. */
  void addSupply(int node, int amount) {
    excess[node] += amount;
  }

  /** Adds an arc, and gives its number. */
  int addArc(int from, int to, int arcCost) {
    residual[arcCount] = UNLIMITED;
    addResidualArc(from, to, arcCost);
    addResidualArc(to, from, -arcCost);
    return arcCount - 2;
  }

  /**
   * Meets every demand, which must be possible.
   *
   * @return false if that takes more than so many steps; the flow is then unfinished
   */
  boolean solve(long maxSteps, Cancellation cancellation) {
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

  /** Where the flow goes from a node that supplies 1, and that no arc leads to. */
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

  /** The nodes with an excess, the last first. */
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

  /** If no shortage can be reached, the nodes that were are stuck for the rest of the phase. */
  private void augmentFrom(int source) {
    int blockedCount = reachedCount;
    int sink = findDeficit(source);
    if (sink == NONE) {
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

  /** Searches depth first, along the arcs that have room and a reduced cost of 0. */
  private int findDeficit(int source) {
    reachedBy[source] =
        arcCount; // any number but NONE will do, as a path is traced no further back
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
