package mountaintour.domain.pairing.flow;

/**
 * Puts the two aims, fewest vehicles and then least empty running, into one cost. A <em>wrap</em>
 * is a passing of the period's end, and each wrap of a pairing takes one more vehicle. An arc costs
 * the time of its run, plus {@link #wrapCost} for each of its wraps.
 *
 * <p>One more vehicle can save less than a period of running for each tour. A wrap costs more than
 * all that together, so the cheapest flow never takes a vehicle to save running.
 */
final class ArcCosts {
  /** While no node is dearer than this to reach from another, no sum in a search overflows. */
  static final long MAX_PATH_COST = 1L << 59;

  private final int period;
  private final long wrapCost;
  private final long maxPathLength;

  ArcCosts(int tourCount, int period, int longestRun) {
    this.period = period;
    long periods = 4 * (tourCount + 2L); // one for each tour, and room to round in wraps()
    wrapCost = periods * period - period;
    maxPathLength = MAX_PATH_COST / periods / (longestRun + 2L * period);
    if (maxPathLength == 0) { // which takes more than 22 million tours, and times near 2^31
      throw new IllegalArgumentException(
          "%d tours are too many for a period of %d and an empty run of %d."
                  .formatted(tourCount, period, longestRun)
              + " Use a larger unit of time.");
    }
  }

  long wrapCost() {
    return wrapCost;
  }

  /** Whether every path with that many runs costs {@link #MAX_PATH_COST} or less. */
  boolean isSafePathLength(int runCount) {
    return runCount <= maxPathLength;
  }

  /** The wraps in the cost of a cheapest path, less those that it undoes. */
  long wrapCount(long cost) {
    // A wrap also makes room for a period of running.
    return Math.floorDiv(cost + (wrapCost + period) / 2, wrapCost + period);
  }

  /** The empty running in the cost of a cheapest path, less what it undoes. */
  long emptyRunning(long cost) {
    return cost - wrapCount(cost) * wrapCost;
  }
}
