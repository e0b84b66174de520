package mountaintour.domain.merging.hubs;

import java.util.Arrays;
import mountaintour.domain.structures.DisjointSets;

/**
 * An upper bound on what a set of hubs can save.
 *
 * <p>Some best choice joins everything that can be joined, so it is enough to bound its size from
 * below. Grow it outwards from one loop of each part: every hub then brings in all of its loops but
 * one at most. Give the loops weights such that no hub brings in more than 1; the weight of all but
 * the first loops is then a number of hubs that cannot be avoided.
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

  /** Each loop's even share of the largest hub that touches it. */
  private static long[] evenWeights(Hubs hubs) {
    long[] weight = new long[hubs.loopCount()];
    for (int loop = 0; loop < weight.length; loop++) {
      weight[loop] = ONE / (hubs.loopsOf(hubs.largestHubAt(loop)).length - 1);
    }
    return weight;
  }

  /** Raises each weight by the room that all of its loop's hubs still have. */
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
