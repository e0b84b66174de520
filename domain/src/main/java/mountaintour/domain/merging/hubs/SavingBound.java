package mountaintour.domain.merging.hubs;

import java.util.Arrays;
import mountaintour.domain.structures.DisjointSets;

/**
 * Computes an upper bound on the number of merges that can be saved by merging at hubs, the camps
 * that touch three or more loops.
 *
 * <p>Some optimal choice of hubs joins all the loops that hubs can join. The fewer hubs it needs,
 * the more it saves, so it is enough to find a lower bound on their number.
 *
 * <p>Build that choice outwards from one starting loop in each connected component. Each hub then
 * adds at most all of its loops but one. Give the loops weights such that no hub can add a total
 * weight of more than 1. The total weight of all loops except the starting loops is then a lower
 * bound on the number of hubs.
 */
final class SavingBound {
  // Weights are in fixed point and round down, so rounding can only weaken the bound.
  private static final long ONE = 1L << 32;

  private SavingBound() {}

  static int of(Hubs hubs) {
    long[] weight = evenWeights(hubs);
    raiseWeights(weight, hubs);
    DisjointSets components = hubs.allJoined();
    long[] lightest = new long[hubs.loopCount()];
    Arrays.fill(lightest, ONE);
    long sum = 0;
    for (int loop = 0; loop < hubs.loopCount(); loop++) {
      int component = components.find(loop);
      lightest[component] = Math.min(lightest[component], weight[loop]);
      sum += weight[loop];
    }
    for (int loop = 0; loop < hubs.loopCount(); loop++) {
      if (components.find(loop) == loop) {
        sum -= lightest[loop];
      }
    }
    int minHubCount = (int) ((sum + ONE - 1) / ONE);
    return hubs.loopCount() - components.count() - minHubCount;
  }

  /**
   * Returns an initial weight for each loop: 1 / (k - 1), where k is the number of loops of the
   * largest hub that touches it.
   */
  private static long[] evenWeights(Hubs hubs) {
    long[] weight = new long[hubs.loopCount()];
    for (int loop = 0; loop < weight.length; loop++) {
      weight[loop] = ONE / (hubs.loopsOf(hubs.largestHubAt(loop)).length - 1);
    }
    return weight;
  }

  /**
   * Raises each loop's weight in turn as far as possible, while keeping the total weight that any
   * one hub can add at or below 1.
   */
  private static void raiseWeights(long[] weight, Hubs hubs) {
    long[] slack = new long[hubs.count()];
    for (int hub = 0; hub < slack.length; hub++) {
      long sum = 0;
      long lightest = ONE;
      for (int loop : hubs.loopsOf(hub)) {
        sum += weight[loop];
        lightest = Math.min(lightest, weight[loop]);
      }
      slack[hub] = ONE - (sum - lightest);
    }
    for (int loop = 0; loop < weight.length; loop++) {
      long rise = ONE;
      for (int hub : hubs.hubsOf(loop)) {
        rise = Math.min(rise, slack[hub]);
      }
      weight[loop] += rise;
      for (int hub : hubs.hubsOf(loop)) {
        slack[hub] -= rise;
      }
    }
  }
}
