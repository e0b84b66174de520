package mountaintour.domain.fleet.hours;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import mountaintour.domain.search.Cancellation;

/**
 * Finds a minimum-cost flow in a network whose arcs have unlimited capacity and costs of 0 or more.
 * Uses the primal network simplex method (Ahuja, Magnanti and Orlin, <i>Network Flows</i>, chapter
 * 11): an arc with a negative reduced cost enters the {@link SpanningTree}, until there is none.
 *
 * <p>The entering arc is the best one in the next block of arcs. The arcs are kept in a fixed
 * pseudo-random order, so that each block samples the whole network. On a large city's timetable,
 * that is several times as fast as the order in which they were added.
 */
final class NetworkSimplex {
  private static final int MIN_BLOCK_SIZE = 10;

  private final SplittableRandom random = new SplittableRandom(1);
  private final int[] supplies;
  private int[] tails = new int[16];
  private int[] heads = new int[16];
  private int[] costs = new int[16];
  private int arcCount;

  NetworkSimplex(int nodeCount) {
    supplies = new int[nodeCount];
  }

  /** Adds {@code amount} to the supply of {@code node}. A negative amount is a demand. */
  void addSupply(int node, int amount) {
    supplies[node] += amount;
  }

  void addArc(int tail, int head, int cost) {
    if (arcCount == tails.length) {
      tails = Arrays.copyOf(tails, arcCount + arcCount / 2);
      heads = Arrays.copyOf(heads, tails.length);
      costs = Arrays.copyOf(costs, tails.length);
    }
    // The new arc takes a random place, whose arc moves to the end (a Fisher-Yates shuffle).
    int place = random.nextInt(arcCount + 1);
    tails[arcCount] = tails[place];
    heads[arcCount] = heads[place];
    costs[arcCount++] = costs[place];
    tails[place] = tail;
    heads[place] = head;
    costs[place] = cost;
  }

  /**
   * Returns the arcs that carry flow in a cheapest solution, sorted by their tails.
   *
   * @throws IllegalStateException if no flow meets all demands
   */
  List<SpanningTree.ArcFlow> solve(Cancellation cancellation) {
    SpanningTree tree = new SpanningTree(supplies);
    int blockSize = Math.max(MIN_BLOCK_SIZE, (int) Math.sqrt(arcCount));
    int start = 0;
    int checkedSincePivot = 0;
    while (checkedSincePivot < arcCount) {
      cancellation.check();
      int end = Math.min(arcCount, start + blockSize);
      int arc = findEnteringArc(tree, start, end);
      if (arc < 0) {
        checkedSincePivot += end - start;
      } else {
        tree.pivot(tails[arc], heads[arc], costs[arc]);
        checkedSincePivot = 0;
      }
      start = end % arcCount;
    }
    return tree.flows();
  }

  /**
   * Returns the arc with the most negative reduced cost from {@code start} (inclusive) to {@code
   * end} (exclusive), or -1 if no reduced cost is negative.
   */
  private int findEnteringArc(SpanningTree tree, int start, int end) {
    int best = -1;
    long lowest = 0;
    for (int arc = start; arc < end; arc++) {
      long reducedCost = tree.reducedCost(tails[arc], heads[arc], costs[arc]);
      if (reducedCost < lowest) {
        lowest = reducedCost;
        best = arc;
      }
    }
    return best;
  }
}
