package mountaintour.domain.shifting;

import java.util.Optional;

/**
 * The least shifts that let one vehicle run some tours in order. The <em>slack</em> after a tour is
 * by how many steps its shift may exceed the next tour's. It is negative if the vehicle is late.
 *
 * <p>A table holds, for each tour and each shift, the least cost of the tours up to that one. So
 * the time is the tours times the shifts, and for a circle as much for each shift of its first.
 */
final class MinimalShifts {
  private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;
  // Fewer steps come first, and fewer shifted tours second.
  private static final long COST_PER_STEP = 1L << 28;

  private final ShiftWindows windows;
  private final int[] tours;
  private final int[] slack;
  private final int maxSteps;

  /**
   * @param slack after each of the tours; that after the last leads back to the first
   */
  MinimalShifts(ShiftWindows windows, int[] tours, int[] slack) {
    this.windows = windows;
    this.tours = tours;
    this.slack = slack;
    maxSteps = windows.maxSteps();
  }

  /** The shift of each of the tours, unless none will do. */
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

  /** About how many entries of tables {@link #find} fills. */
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

  /** An entry is the least cost with its tour shifted no later than by that much. */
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
