package mountaintour.domain.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tours that reach and leave each camp. A camp has as many of one as of the other, so both sit
 * in the same range of slots, from {@code first(camp)} up to {@code first(camp + 1)}.
 */
public final class ToursByCamp {
  private final int[] arriving;
  // Both absent where tours 2c and 2c + 1 leave camp c, as in the contest.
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

  /** Indexes the tours, or gives null if some camp is not left as often as it is reached. */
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

  /** The most tours that leave one camp. */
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

  /** Two arrivals for each camp, in one pass; or null if the tours are not laid out so. */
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

  /** Turns counts into running sums, and gives the greatest count. */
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
