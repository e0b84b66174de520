package mountaintour.domain.pairing.flow;

/**
 * The network simplex method, for arcs without capacities. All flow runs on the arcs of a spanning
 * tree, and {@link #pivot} swaps one of them for an arc that makes the flow cheaper.
 *
 * <p>A cost is a time and an empty running, compared in that order. Each node has a <em>price</em>
 * of each kind, and a tree arc costs exactly its head's price less its tail's. An arc that costs
 * less than that improves the flow; when there is none, the prices prove it optimal.
 *
 * <p>Tree arcs without flow always point away from the root, which keeps pivots from cycling.
 */
final class SpanningTree {
  static final int NONE = -1;

  // Each node but the root holds the arc between it and its parent.
  private final int[] parent;
  private final boolean[] pointsUp;
  private final int[] flow;
  // The nodes in depth-first order, as a ring. A subtree is the stretch from its top to its last.
  private final int[] following;
  private final int[] preceding;
  private final int[] last;
  private final int[] size;
  private final long[] prices; // time, then empty running, side by side for each node
  private final int root;

  /** The root is an extra node, numbered after the others, which are yet to be attached. */
  SpanningTree(int nodes) {
    root = nodes;
    parent = new int[nodes + 1];
    pointsUp = new boolean[nodes + 1];
    flow = new int[nodes + 1];
    following = new int[nodes + 1];
    preceding = new int[nodes + 1];
    last = new int[nodes + 1];
    size = new int[nodes + 1];
    prices = new long[2 * (nodes + 1)];
    parent[root] = NONE;
    connect(root, root);
  }

  int root() {
    return root;
  }

  int parent(int node) {
    return parent[node];
  }

  /** Whether the arc between the node and its parent leads to the parent. */
  boolean pointsUp(int node) {
    return pointsUp[node];
  }

  int flow(int node) {
    return flow[node];
  }

  long timePrice(int node) {
    return prices[2 * node];
  }

  long runningPrice(int node) {
    return prices[2 * node + 1];
  }

  boolean samePrices(int node, int other) {
    return timePrice(node) == timePrice(other) && runningPrice(node) == runningPrice(other);
  }

  /** Builds the first tree, in depth-first order. A negative {@code down} flows to the parent. */
  void attach(int node, int above, int down, long time) {
    parent[node] = above;
    pointsUp[node] = down < 0;
    flow[node] = Math.abs(down);
    prices[2 * node] = timePrice(above) + (down < 0 ? -time : time);
    connect(preceding[root], node);
    connect(node, root);
  }

  /** Ends the building. */
  void measureSubtrees() {
    int node = root;
    do {
      node = preceding[node];
      if (size[node]++ == 0) {
        last[node] = node;
      }
      if (node != root) {
        if (size[parent[node]] == 0) {
          last[parent[node]] = last[node];
        }
        size[parent[node]] += size[node];
      }
    } while (node != root);
  }

  /** Brings the arc into the tree if that improves the flow, and tells whether it did. */
  boolean offer(int tail, int head, long time, long running) {
    long timeOver = time + timePrice(tail) - timePrice(head);
    long runningOver = running + runningPrice(tail) - runningPrice(head);
    boolean improves = timeOver < 0 || (timeOver == 0 && runningOver < 0);
    if (improves) {
      pivot(tail, head, timeOver, runningOver);
    }
    return improves;
  }

  /** Sends flow round the circle that the arc closes, until a tree arc is empty and can leave. */
  private void pivot(int tail, int head, long timeOver, long runningOver) {
    // Of equal candidates, the first to be met going round from the apex must leave.
    int leastAboveTail = NONE;
    int leastAboveHead = NONE;
    int tailLimit = Integer.MAX_VALUE;
    int headLimit = Integer.MAX_VALUE;
    int apex = tail;
    int other = head;
    while (apex != other) {
      if (size[apex] < size[other]) {
        if (pointsUp[apex] && flow[apex] <= tailLimit) {
          tailLimit = flow[apex];
          leastAboveTail = apex;
        }
        apex = parent[apex];
      } else {
        if (!pointsUp[other] && flow[other] < headLimit) {
          headLimit = flow[other];
          leastAboveHead = other;
        }
        other = parent[other];
      }
    }
    int amount = Math.min(tailLimit, headLimit);
    if (amount > 0) {
      sendUp(head, apex, amount);
      sendUp(tail, apex, -amount);
    }
    if (tailLimit <= headLimit) {
      rehang(leastAboveTail, tail, head, apex, amount, /* up= */ true);
      shiftPrices(tail, -timeOver, -runningOver);
    } else {
      rehang(leastAboveHead, head, tail, apex, amount, /* up= */ false);
      shiftPrices(head, timeOver, runningOver);
    }
  }

  private void sendUp(int from, int apex, int amount) {
    for (int node = from; node != apex; node = parent[node]) {
      flow[node] += pointsUp[node] ? amount : -amount;
    }
  }

  /** Cuts off the subtree of {@code oldTop}, and hangs it from {@code above} by {@code newTop}. */
  private void rehang(int oldTop, int newTop, int above, int apex, int amount, boolean up) {
    int moved = size[oldTop];
    cutOff(oldTop, apex);
    turnOver(oldTop, newTop);
    parent[newTop] = above;
    pointsUp[newTop] = up;
    flow[newTop] = amount;
    connect(last[newTop], following[above]);
    connect(above, newTop);
    for (int node = above; node != NONE && last[node] == above; node = parent[node]) {
      last[node] = last[newTop];
    }
    for (int node = above; node != apex; node = parent[node]) {
      size[node] += moved;
    }
  }

  private void cutOff(int top, int apex) {
    int before = preceding[top];
    connect(before, following[last[top]]);
    for (int node = parent[top]; node != NONE && last[node] == last[top]; node = parent[node]) {
      last[node] = before;
    }
    for (int node = parent[top]; node != apex; node = parent[node]) {
      size[node] -= size[top];
    }
  }

  /**
   * Reverses the path from {@code newTop} up to {@code oldTop}. Each node on it becomes its child's
   * last child, and brings along the stretches before and after that child's subtree.
   */
  private void turnOver(int oldTop, int newTop) {
    int whole = size[oldTop];
    int end = last[newTop];
    // What the child had before it was changed.
    int above = parent[newTop];
    boolean up = pointsUp[newTop];
    int amount = flow[newTop];
    int childSize = size[newTop];
    int before = preceding[newTop];
    int after = following[end];
    for (int child = newTop; child != oldTop; ) {
      int node = above;
      int nextAbove = parent[node];
      boolean nextUp = pointsUp[node];
      int nextAmount = flow[node];
      int nextSize = size[node];
      int nextBefore = preceding[node];
      connect(end, node);
      end = before;
      if (last[node] != last[child]) {
        connect(end, after);
        end = last[node];
        after = following[end];
      }
      parent[node] = child;
      pointsUp[node] = !up;
      flow[node] = amount;
      size[node] = whole - childSize;
      child = node;
      above = nextAbove;
      up = nextUp;
      amount = nextAmount;
      childSize = nextSize;
      before = nextBefore;
    }
    size[newTop] = whole;
    for (int node = oldTop; node != newTop; node = parent[node]) {
      last[node] = end;
    }
    last[newTop] = end;
  }

  /** Only differences of prices matter, so a large subtree's change is made to the rest. */
  private void shiftPrices(int top, long time, long running) {
    boolean small = 2 * size[top] <= parent.length;
    int node = small ? top : following[last[top]];
    int sign = small ? 1 : -1;
    for (int left = small ? size[top] : parent.length - size[top]; left > 0; left--) {
      prices[2 * node] += sign * time;
      prices[2 * node + 1] += sign * running;
      node = following[node];
    }
  }

  private void connect(int node, int next) {
    following[node] = next;
    preceding[next] = node;
  }
}
