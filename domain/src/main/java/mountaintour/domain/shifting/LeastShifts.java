package mountaintour.domain.shifting;

import java.util.Optional;

/**
 * The least shifts that let one vehicle run some tours in order. The <em>slack</em> after a tour is
 * by how many steps its shift may exceed the next tour's. It is negative if the vehicle is late.
 *
 * <p>A table holds, for each tour and each shift, the least cost of the tours up to that one. So
 * the time is the tours times the shifts, and for a circle as much for each shift of its first.
 */
final class LeastShifts {
  private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;
  // Fewer steps come first, and fewer shifted tours second.
  private static final long COST_OF_A_STEP = 1L << 28;

  private final Leeway leeway;
  private final int[] tours;
  private final int[] slack;
  private final int steps;

  /**
   * @param slack after each of the tours; that after the last leads back to the first
   */
  LeastShifts(Leeway leeway, int[] tours, int[] slack) {
    this.leeway = leeway;
    this.tours = tours;
    this.slack = slack;
    steps = leeway.steps();
  }

  /** The shift of each of the tours, unless none will do. */
  Optional<int[]> find() {
    int earliest = leeway.earliest(tours[0]);
    int latest = leeway.latest(tours[0]);
    if (!isCircle()) {
      return cheapest(earliest, latest, steps);
    }
    Optional<int[]> best = Optional.empty();
    for (int first = earliest; first <= latest; first++) {
      Optional<int[]> found = cheapest(first, first, first + slack[tours.length - 1]);
      if (found.isPresent() && (best.isEmpty() || cost(found.get()) < cost(best.get()))) {
        best = found;
      }
    }
    return best;
  }

  /** About how many entries of tables {@link #find} fills. */
  long work() {
    long shifts = 2L * steps + 1;
    return tours.length * shifts * (isCircle() ? shifts : 1);
  }

  private boolean isCircle() {
    return slack[tours.length - 1] < 2 * steps;
  }

  private Optional<int[]> cheapest(int earliestOfFirst, int latestOfFirst, int latestOfLast) {
    long[][] table = table(earliestOfFirst, latestOfFirst);
    if (upTo(table[tours.length - 1], latestOfLast) >= IMPOSSIBLE) {
      return Optional.empty();
    }
    int[] shifts = new int[tours.length];
    for (int i = tours.length - 1; i >= 0; i--) {
      int shift = Math.min(steps, i == tours.length - 1 ? latestOfLast : shifts[i + 1] + slack[i]);
      while (upTo(table[i], shift - 1) == upTo(table[i], shift)) {
        shift--;
      }
      shifts[i] = shift;
    }
    return Optional.of(shifts);
  }

  /** An entry is the least cost with its tour shifted no later than by that much. */
  private long[][] table(int earliestOfFirst, int latestOfFirst) {
    long[][] table = new long[tours.length][2 * steps + 1];
    for (int i = 0; i < tours.length; i++) {
      int earliest = i == 0 ? earliestOfFirst : leeway.earliest(tours[i]);
      int latest = i == 0 ? latestOfFirst : leeway.latest(tours[i]);
      long least = IMPOSSIBLE;
      for (int shift = -steps; shift <= steps; shift++) {
        if (shift >= earliest && shift <= latest) {
          long before = i == 0 ? 0 : upTo(table[i - 1], shift + slack[i - 1]);
          least = Math.min(least, before + cost(shift));
        }
        table[i][shift + steps] = least;
      }
    }
    return table;
  }

  private long upTo(long[] row, int shift) {
    return shift < -steps ? IMPOSSIBLE : row[Math.min(shift, steps) + steps];
  }

  private static long cost(int shift) {
    return shift == 0 ? 0 : Math.abs(shift) * COST_OF_A_STEP + 1;
  }

  private static long cost(int[] shifts) {
    long sum = 0;
    for (int shift : shifts) {
      sum += cost(shift);
    }
    return sum;
  }
}
