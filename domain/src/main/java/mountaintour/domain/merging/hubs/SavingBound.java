package mountaintour.domain.merging.hubs;

import java.util.Arrays;
import mountaintour.domain.structures.DisjointSets;

/**
 * Computes an upper bound on the number of merges that can be saved by merging at hubs (camps that
 * touch three or more loops), compared with joining two loops at a time.
 *
 * <p>There is always an optimal choice that joins every loop that hubs can join. Such a choice
 * saves more the fewer hubs it uses, so a lower bound on the number of hubs gives an upper bound on
 * the saving.
 *
 * <p>To get that lower bound, imagine starting from one loop in each connected component, and
 * adding the chosen hubs one by one. Each hub touches at least one loop that has already been
 * reached, and reaches its other loops. Give each loop a weight, such that no hub can reach new
 * loops that weigh more than 1 in total. At least as many hubs are then needed as the total weight
 * of all loops other than the starting loops.
 */
final class SavingBound {
  // Weights are in fixed point and round down, so rounding can only weaken the bound.
  private static final long ONE = 1L << 32;

  private SavingBound() {}

  static int of(Hubs hubs) {
    long[] weight = initialWeights(hubs);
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
   * Returns an initial weight for each loop, chosen so that no single merge can add loops that
   * weigh more than 1 in total. A merge at a camp with k loops adds at most k - 1 loops to the
   * route. Each loop therefore gets 1 / (k - 1), using the largest k among its camps.
   */
  private static long[] initialWeights(Hubs hubs) {
    long[] weight = new long[hubs.loopCount()];
    for (int loop = 0; loop < weight.length; loop++) {
      weight[loop] = ONE / (hubs.loopsOf(hubs.largestHubAt(loop)).length - 1);
    }
    return weight;
  }

  /**
   * Tightens the bound by raising each loop's weight in turn as far as possible. The constraint is
   * that, at every camp, the weights of all its loops except the lightest add up to at most 1.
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
