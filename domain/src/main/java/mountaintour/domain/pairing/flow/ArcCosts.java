package mountaintour.domain.pairing.flow;

/**
 * Combines the two objectives, fewest vehicles and then least empty running, into a single cost for
 * each arc of the flow network.
 *
 * <p>An arc <em>wraps</em> each time that it crosses the end of the timetable's period (the end of
 * the day, say), and each wrap in a pairing needs one more vehicle. The cost of an arc is the time
 * of its empty run, plus {@link #wrapCost} for each wrap. A wrap costs more than all the empty
 * running that an extra vehicle could save, so a minimum-cost flow has the fewest vehicles.
 */
final class ArcCosts {
  /** The highest path cost that the shortest-path search can handle without overflowing a long. */
  static final long MAX_PATH_COST = 1L << 59;

  private final int period;
  private final long wrapCost;
  private final long maxPathLength;

  ArcCosts(int tourCount, int period, int longestRun) {
    this.period = period;
    // An extra vehicle saves less than one period of empty running per tour. So a wrap costs at
    // least a period for each tour, with a margin for the rounding in wrapCount.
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
   * Returns how many times a path crosses the end of the period (midnight, say), given the path's
   * {@code cost}. A crossing backwards in time counts as -1. The path must be a shortest path.
   */
  long wrapCount(long cost) {
    // Each wrap also allows up to one more period of empty running.
    return Math.floorDiv(cost + (wrapCost + period) / 2, wrapCost + period);
  }

  /**
   * Returns the time that a path spends on empty runs, given the path's {@code cost}. A run that
   * the path cancels counts as negative time. The path must be a shortest path.
   */
  long emptyRunning(long cost) {
    // Take away the charges for extra vehicles.
    return cost - wrapCount(cost) * wrapCost;
  }
}
