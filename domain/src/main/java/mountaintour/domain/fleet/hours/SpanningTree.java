package mountaintour.domain.fleet.hours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The current solution of {@link NetworkSimplex}. Only the arcs of this tree carry flow, and the
 * node potentials give each of them a reduced cost of 0.
 *
 * <p>At first, every node is joined to an extra root node by an artificial arc. These arcs are so
 * expensive that real arcs replace all that carry flow. The tree is always <em>strongly
 * feasible</em>: every arc without flow points towards the root. That keeps the method from
 * cycling.
 */
final class SpanningTree {
  private static final int NONE = -1;
  // Higher than the cost of any path of real arcs.
  private static final long ARTIFICIAL_COST = 1L << 60;

  private final int root;
  private final long[] potential;
  private final int[] depth;
  // These three arrays describe the arc between each node and its parent.
  private final int[] parent;
  private final int[] flow;
  private final boolean[] pointsToParent;
  // The children of each node form a doubly linked list.
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] previousSibling;

  /** An arc that carries {@code amount} units of flow. */
  record ArcFlow(int tail, int head, int amount) {}

  SpanningTree(int[] supplies) {
    root = supplies.length;
    potential = new long[root + 1];
    depth = new int[root + 1];
    parent = new int[root + 1];
    flow = new int[root + 1];
    pointsToParent = new boolean[root + 1];
    firstChild = new int[root + 1];
    nextSibling = new int[root + 1];
    previousSibling = new int[root + 1];
    Arrays.fill(firstChild, NONE);
    for (int node = 0; node < root; node++) {
      attach(node, root, Math.abs(supplies[node]), supplies[node] >= 0);
      depth[node] = 1;
      potential[node] = supplies[node] >= 0 ? 0 : ARTIFICIAL_COST;
    }
  }

  long reducedCost(int tail, int head, int cost) {
    return cost + potential[tail] - potential[head];
  }

  /**
   * Adds an arc with a negative reduced cost to the tree. The arc closes a cycle. As much flow as
   * possible is sent round that cycle, and an arc of the cycle that is left without flow is
   * removed.
   */
  void pivot(int tail, int head, int cost) {
    int apex = commonAncestor(tail, head);
    // The cycle runs down from the apex to the tail, along the new arc, and up from the head.
    // Removing its last bottleneck in that order keeps the tree strongly feasible.
    int amount = Integer.MAX_VALUE;
    int leaving = NONE; // the lower end of the arc to remove
    boolean leavesAboveHead = false;
    for (int node = tail; node != apex; node = parent[node]) {
      if (pointsToParent[node] && flow[node] < amount) {
        amount = flow[node];
        leaving = node;
      }
    }
    for (int node = head; node != apex; node = parent[node]) {
      if (!pointsToParent[node] && flow[node] <= amount) {
        amount = flow[node];
        leaving = node;
        leavesAboveHead = true;
      }
    }
    sendUp(tail, apex, -amount);
    sendUp(head, apex, amount);
    long reducedCost = reducedCost(tail, head, cost);
    if (leavesAboveHead) {
      moveSubtree(leaving, head, tail, amount, /* pointsUp= */ false);
      updateSubtree(head, reducedCost);
    } else {
      moveSubtree(leaving, tail, head, amount, /* pointsUp= */ true);
      updateSubtree(tail, -reducedCost);
    }
  }

  /**
   * Returns the arcs that carry flow, sorted by their tails.
   *
   * @throws IllegalStateException if an artificial arc still carries flow
   */
  List<ArcFlow> flows() {
    List<ArcFlow> flows = new ArrayList<>();
    for (int node = 0; node < root; node++) {
      if (flow[node] > 0 && parent[node] == root) {
        throw new IllegalStateException("no flow meets all demands");
      } else if (flow[node] > 0) {
        flows.add(
            pointsToParent[node]
                ? new ArcFlow(node, parent[node], flow[node])
                : new ArcFlow(parent[node], node, flow[node]));
      }
    }
    flows.sort(Comparator.comparingInt(ArcFlow::tail));
    return flows;
  }

  private int commonAncestor(int first, int second) {
    int one = first;
    int other = second;
    while (one != other) {
      if (depth[one] >= depth[other]) {
        one = parent[one];
      } else {
        other = parent[other];
      }
    }
    return one;
  }

  /**
   * Sends {@code amount} of flow, which may be negative, from {@code start} up to {@code ancestor}.
   */
  private void sendUp(int start, int ancestor, int amount) {
    for (int node = start; amount != 0 && node != ancestor; node = parent[node]) {
      flow[node] += pointsToParent[node] ? amount : -amount;
    }
  }

  /**
   * Cuts off the subtree below {@code oldTop}, and attaches its node {@code newTop} to {@code
   * newParent}. Parents and children swap places along the path from {@code newTop} to {@code
   * oldTop}.
   *
   * @param amount the flow on the new arc
   * @param pointsUp whether the new arc points to {@code newParent}
   */
  private void moveSubtree(int oldTop, int newTop, int newParent, int amount, boolean pointsUp) {
    int node = newTop;
    int above = newParent;
    int arcFlow = amount;
    boolean arcPointsUp = pointsUp;
    while (above != oldTop) {
      int oldParent = parent[node];
      int oldFlow = flow[node];
      boolean oldPointsUp = pointsToParent[node];
      detach(node);
      attach(node, above, arcFlow, arcPointsUp);
      above = node;
      node = oldParent;
      arcFlow = oldFlow;
      arcPointsUp = !oldPointsUp;
    }
  }

  /**
   * Corrects the depth of {@code top} and all nodes below it, and adds {@code change} to their
   * potentials.
   */
  private void updateSubtree(int top, long change) {
    int node = top;
    do {
      potential[node] += change;
      depth[node] = depth[parent[node]] + 1;
      if (firstChild[node] != NONE) {
        node = firstChild[node];
      } else {
        while (node != top && nextSibling[node] == NONE) {
          node = parent[node];
        }
        node = node == top ? top : nextSibling[node];
      }
    } while (node != top);
  }

  private void attach(int node, int newParent, int amount, boolean pointsUp) {
    parent[node] = newParent;
    flow[node] = amount;
    pointsToParent[node] = pointsUp;
    previousSibling[node] = NONE;
    nextSibling[node] = firstChild[newParent];
    if (nextSibling[node] != NONE) {
      previousSibling[nextSibling[node]] = node;
    }
    firstChild[newParent] = node;
  }

  private void detach(int node) {
    if (previousSibling[node] == NONE) {
      firstChild[parent[node]] = nextSibling[node];
    } else {
      nextSibling[previousSibling[node]] = nextSibling[node];
    }
    if (nextSibling[node] != NONE) {
      previousSibling[nextSibling[node]] = previousSibling[node];
    }
  }
}
