package mountaintour.domain.shifting;

import java.util.Optional;

/**
 * Finds the smallest total shift that lets one vehicle run a given sequence of tours. Shifts are
 * counted in whole steps, such as minutes.
 *
 * <p>Uses dynamic programming, with a table entry for each tour and each possible shift of that
 * tour. For n tours with s possible shifts each, this takes O(ns) time. If the sequence is a cycle,
 * the table is built once for each shift of the first tour, which takes O(ns<sup>2</sup>) time.
 */
final class MinimalShifts {
  private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;
  // A step costs far more than a shifted tour, so the number of shifted tours only breaks ties.
  private static final long COST_PER_STEP = 1L << 28;

  private final ShiftWindows windows;
  private final int[] tours;
  private final int[] slack;
  private final int maxSteps;

  /**
   * Prepares to find the shifts of {@code tours}, which one vehicle runs in that order.
   *
   * @param slack the vehicle's spare time after each tour, in steps (minutes, for example). An
   *     entry is negative if the vehicle would be late without shifts. The last entry is the spare
   *     time between the last tour and the first.
   */
  MinimalShifts(ShiftWindows windows, int[] tours, int[] slack) {
    this.windows = windows;
    this.tours = tours;
    this.slack = slack;
    maxSteps = windows.maxSteps();
  }

  /**
   * Returns the shift of each tour in steps (minutes, for example), such that one vehicle can run
   * all the tours with the smallest total shift. Returns empty if no allowed shifts make that
   * possible.
   */
  Optional<int[]> find() {
    int earliest = windows.earliest(tours[0]);
    int latest = windows.latest(tours[0]);
    if (!isCycle()) {
      return findCheapest(earliest, latest, maxSteps);
    }
    Optional<int[]> best = Optional.empty();
    for (int first = earliest; first <= latest; first++) {
      Optional<int[]> found = findCheapest(first, first, first + slack[tours.length - 1]);
      if (found.isPresent() && (best.isEmpty() || cost(found.get()) < cost(best.get()))) {
        best = found;
      }
    }
    return best;
  }

  /**
   * Returns roughly how many table entries {@link #find} computes. The caller counts this number
   * against the limit on the work of its search.
   */
  long estimateWork() {
    long shifts = 2L * maxSteps + 1;
    return tours.length * shifts * (isCycle() ? shifts : 1);
  }

  private boolean isCycle() {
    return slack[tours.length - 1] < 2 * maxSteps;
  }

  private Optional<int[]> findCheapest(int earliestOfFirst, int latestOfFirst, int latestOfLast) {
    long[][] table = buildCostTable(earliestOfFirst, latestOfFirst);
    if (costUpTo(table[tours.length - 1], latestOfLast) >= IMPOSSIBLE) {
      return Optional.empty();
    }
    int[] shifts = new int[tours.length];
    for (int i = tours.length - 1; i >= 0; i--) {
      int shift =
          Math.min(maxSteps, i == tours.length - 1 ? latestOfLast : shifts[i + 1] + slack[i]);
      while (costUpTo(table[i], shift - 1) == costUpTo(table[i], shift)) {
        shift--;
      }
      shifts[i] = shift;
    }
    return Optional.of(shifts);
  }

  /**
   * Builds a table of the least shifting that lets the vehicle run the tours. Row {@code i} covers
   * tours 0 to {@code i}. Each column sets an upper limit on the shift of tour {@code i}, starting
   * with {@code -maxSteps} in column 0.
   *
   * @param earliestOfFirst the minimum shift allowed for tour 0
   * @param latestOfFirst the maximum shift allowed for tour 0
   */
  private long[][] buildCostTable(int earliestOfFirst, int latestOfFirst) {
    long[][] table = new long[tours.length][2 * maxSteps + 1];
    for (int i = 0; i < tours.length; i++) {
      int earliest = i == 0 ? earliestOfFirst : windows.earliest(tours[i]);
      int latest = i == 0 ? latestOfFirst : windows.latest(tours[i]);
      long minCost = IMPOSSIBLE;
      for (int shift = -maxSteps; shift <= maxSteps; shift++) {
        if (shift >= earliest && shift <= latest) {
          long before = i == 0 ? 0 : costUpTo(table[i - 1], shift + slack[i - 1]);
          minCost = Math.min(minCost, before + cost(shift));
        }
        table[i][shift + maxSteps] = minCost;
      }
    }
    return table;
  }

  private long costUpTo(long[] row, int shift) {
    return shift < -maxSteps ? IMPOSSIBLE : row[Math.min(shift, maxSteps) + maxSteps];
  }

  private static long cost(int shift) {
    return shift == 0 ? 0 : Math.abs(shift) * COST_PER_STEP + 1;
  }

  private static long cost(int[] shifts) {
    long sum = 0;
    for (int shift : shifts) {
      sum += cost(shift);
    }
    return sum;
  }
}
