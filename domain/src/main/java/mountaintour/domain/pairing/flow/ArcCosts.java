package mountaintour.domain.pairing.flow;

/**
 * Combines the two objectives, fewest vehicles and then least empty running, into a single arc
 * cost.
 *
 * <p>An arc <em>wraps</em> each time that it crosses the end of the period, and each wrap in a
 * pairing needs one more vehicle. The cost of an arc is the time of its empty run, plus {@link
 * #wrapCost} for each wrap.
 *
 * <p>An extra vehicle saves less than one period of empty running per tour. A wrap costs more than
 * that saving for all tours together, so a minimum-cost flow never adds a vehicle to reduce empty
 * running.
 */
final class ArcCosts {
  /** The limit on the cost of a shortest path. Within it, no sum in a search overflows a long. */
  static final long MAX_PATH_COST = 1L << 59;

  private final int period;
  private final long wrapCost;
  private final long maxPathLength;

  ArcCosts(int tourCount, int period, int longestRun) {
    this.period = period;
    // One period for each tour, and a margin for the rounding in wrapCount.
    long periods = 4 * (tourCount + 2L);
    wrapCost = periods * period - period;
    maxPathLength = MAX_PATH_COST / periods / (longestRun + 2L * period);
    if (maxPathLength == 0) { // only with over 22 million tours, and times near 2^31
      throw new IllegalArgumentException(
          "%d tours are too many for a period of %d and an empty run of %d. Use a larger time unit."
              .formatted(tourCount, period, longestRun));
    }
  }

  long wrapCost() {
    return wrapCost;
  }

  /**
   * Returns whether every path with {@code runCount} empty runs costs at most {@link
   * #MAX_PATH_COST}.
   */
  boolean isSafePathLength(int runCount) {
    return runCount <= maxPathLength;
  }

  /**
   * Extracts from the cost of a shortest path the number of times that the path crosses the end of
   * the period. Crossings on reverse arcs count as negative.
   */
  long wrapCount(long cost) {
    // Each wrap also allows up to one more period of empty running.
    return Math.floorDiv(cost + (wrapCost + period) / 2, wrapCost + period);
  }

  /**
   * Extracts from the cost of a shortest path its time on empty runs. Runs on reverse arcs count as
   * negative.
   */
  long emptyRunning(long cost) {
    return cost - wrapCount(cost) * wrapCost;
  }
}
