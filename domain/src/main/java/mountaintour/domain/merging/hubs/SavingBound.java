package mountaintour.domain.merging.hubs;

import java.util.Arrays;
import mountaintour.domain.structures.DisjointSets;

/**
 * Computes an upper bound on the number of merges that hubs can save, so that {@link HubSearch} can
 * skip hopeless choices. A hub is a camp where three or more loops meet. It saves merges because
 * one merge there does the work of several ordinary merges.
 */
final class SavingBound {
  // Weights are in fixed point and round down, so rounding can only weaken the bound.
  private static final long ONE = 1L << 32;

  private SavingBound() {}

  static int of(Hubs hubs) {
    // Some optimal choice joins all the loops that hubs can join. The fewer hubs that choice uses,
    // the more merges it saves. So we need a lower bound on the number of hubs.
    long[] weight = initialWeights(hubs);
    raiseWeights(weight, hubs);
    // Imagine that each connected group of loops is joined up from one starting loop, hub by hub.
    // The weights are such that one hub adds new loops of total weight at most 1. So the number of
    // hubs is at least the total weight of the loops, leaving out the starting loops. We start from
    // the lightest loop of each group.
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
   * Returns a weight for each loop, which is the share of one merge that it takes, at the least, to
   * join that loop. For example, a merge of five loops joins four loops to the first, so each costs
   * a quarter of a merge.
   */
  private static long[] initialWeights(Hubs hubs) {
    long[] weight = new long[hubs.loopCount()];
    for (int loop = 0; loop < weight.length; loop++) {
      // The share is smallest at the camp where the most loops meet. For k loops it is 1 / (k - 1).
      weight[loop] = ONE / (hubs.loopsOf(hubs.largestHubAt(loop)).length - 1);
    }
    return weight;
  }

  /**
   * Raises the loops' weights where possible, which makes the bound tighter. A loop's weight is the
   * share of one merge that is counted for joining that loop.
   */
  private static void raiseWeights(long[] weight, Hubs hubs) {
    // At each hub, the weights of all loops except the lightest may add up to at most 1. The hub's
    // slack is how much of that allowance is still unused.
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
