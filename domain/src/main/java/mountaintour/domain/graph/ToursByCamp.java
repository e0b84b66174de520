package mountaintour.domain.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A lookup table of the tours that arrive at and leave each camp, for a timetable in which every
 * camp has as many arrivals as departures.
 *
 * <p>The arriving tours and the leaving tours are kept in two arrays, each grouped by camp. A
 * position in these arrays is called a <em>slot</em>. A camp has the same slots in both arrays:
 * from {@code firstSlot(camp)} inclusive to {@code firstSlot(camp + 1)} exclusive.
 */
public final class ToursByCamp {
  private final int[] arriving;
  // The next two arrays are null if tours 2c and 2c + 1 leave camp c, as in the contest.
  private final int @Nullable [] firstSlots;
  private final int @Nullable [] leaving;
  private final int maxDegree;

  private ToursByCamp(
      int @Nullable [] firstSlots, int[] arriving, int @Nullable [] leaving, int maxDegree) {
    this.firstSlots = firstSlots;
    this.arriving = arriving;
    this.leaving = leaving;
    this.maxDegree = maxDegree;
  }

  /**
   * Groups {@code tours} by camp, or returns null if some camp has unequal numbers of arrivals and
   * departures.
   */
  public static @Nullable ToursByCamp of(TourTable tours) {
    int[] pairs = tours.count() % 2 == 0 ? arrivalsInPairs(tours) : null;
    if (pairs != null) {
      return new ToursByCamp(null, pairs, null, 2);
    }
    int[] ends = new int[tours.countCamps() + 1];
    int[] departures = new int[ends.length];
    for (int tour = 0; tour < tours.count(); tour++) {
      ends[tours.to(tour)]++;
      departures[tours.from(tour)]++;
    }
    if (!Arrays.equals(ends, departures)) {
      return null;
    }
    // The counts become the ends of the ranges; filling a range moves its end to its start.
    int maxDegree = toPrefixSums(ends);
    int[] leaving = groupByCamp(ends.clone(), tours, /* byOrigin= */ true);
    return new ToursByCamp(
        ends, groupByCamp(ends, tours, /* byOrigin= */ false), leaving, maxDegree);
  }

  public int campCount() {
    return firstSlots == null ? arriving.length / 2 : firstSlots.length - 1;
  }

  /** Returns the largest number of tours that leave any one camp. */
  public int maxDegree() {
    return maxDegree;
  }

  public int firstSlot(int camp) {
    return firstSlots == null ? 2 * camp : firstSlots[camp];
  }

  /** Returns the number of tours that leave {@code camp}, which equals the number that arrive. */
  public int degree(int camp) {
    return firstSlot(camp + 1) - firstSlot(camp);
  }

  public int arriving(int slot) {
    return arriving[slot];
  }

  public int leaving(int slot) {
    return leaving == null ? slot : leaving[slot];
  }

  /**
   * Groups the arriving tours by camp in a single pass, for the common layout in which tours 2c and
   * 2c + 1 leave camp c and exactly two tours arrive there.
   *
   * @return an array with the two tours that arrive at camp c at indices 2c and 2c + 1, or null if
   *     the tours have any other layout
   */
  private static int @Nullable [] arrivalsInPairs(TourTable tours) {
    int[] slots = new int[tours.count()];
    byte[] filled = new byte[slots.length / 2];
    for (int tour = 0; tour < slots.length; tour++) {
      int camp = tours.to(tour);
      if (tours.from(tour) != tour >>> 1 || camp >= filled.length || filled[camp] == 2) {
        return null;
      }
      slots[2 * camp + filled[camp]++] = tour;
    }
    return slots;
  }

  /**
   * Replaces {@code counts} with its prefix sums, and returns the largest of the original counts.
   */
  private static int toPrefixSums(int[] counts) {
    int sum = 0;
    int maxCount = 0;
    for (int camp = 0; camp < counts.length; camp++) {
      maxCount = Math.max(maxCount, counts[camp]);
      sum += counts[camp];
      counts[camp] = sum;
    }
    return maxCount;
  }

  private static int[] groupByCamp(int[] ends, TourTable tours, boolean byOrigin) {
    int[] slots = new int[tours.count()];
    for (int tour = slots.length - 1; tour >= 0; tour--) {
      slots[--ends[byOrigin ? tours.from(tour) : tours.to(tour)]] = tour;
    }
    return slots;
  }
}
