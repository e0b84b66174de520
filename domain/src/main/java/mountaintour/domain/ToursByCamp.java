package mountaintour.domain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The tours that reach and leave each camp. A camp has as many of one as of the other, so both sit
 * in the same range of slots, from {@code first(camp)} up to {@code first(camp + 1)}.
 */
final class ToursByCamp {
  private final int[] first;
  private final int[] arriving;
  // Absent when the tours are already in order of origin: then slot i holds tour i.
  private final int @Nullable [] leaving;

  private ToursByCamp(int[] first, int[] arriving, int @Nullable [] leaving) {
    this.first = first;
    this.arriving = arriving;
    this.leaving = leaving;
  }

  /** Indexes the tours, or throws {@link UnbalancedException}. */
  static ToursByCamp of(int camps, int[] from, int[] to) {
    int[] arrivals = count(camps, to);
    int[] departures = count(camps, from);
    if (!Arrays.equals(arrivals, departures)) {
      throw new UnbalancedException(arrivals, departures);
    }
    // The counts become the ends of the ranges; filling a range moves its end to its start.
    accumulate(arrivals);
    int[] leaving = isSorted(from) ? null : fill(arrivals.clone(), from);
    return new ToursByCamp(arrivals, fill(arrivals, to), leaving);
  }

  int camps() {
    return first.length - 1;
  }

  int first(int camp) {
    return first[camp];
  }

  int arriving(int slot) {
    return arriving[slot];
  }

  int leaving(int slot) {
    return leaving == null ? slot : leaving[slot];
  }

  /** Throws {@link DisconnectedException} unless every camp is connected to the base. */
  void requireConnected(int base, int[] from) {
    int[] group = new int[camps()];
    int[] queue = new int[camps() + 1];
    if (mark(base, 1, from, group, queue) == camps()) {
      return;
    }
    int groups = 1;
    for (int camp = 0; camp < camps(); camp++) {
      if (group[camp] == 0) {
        mark(camp, ++groups, from, group, queue);
      }
    }
    throw new DisconnectedException(group, groups);
  }

  /**
   * Marks the camps connected to one, breadth first, and counts them. Camps are balanced, so going
   * against the tours reaches the same camps as going with them.
   */
  private int mark(int origin, int mark, int[] from, int[] group, int[] queue) {
    queue[0] = origin;
    group[origin] = mark;
    int size = 1;
    for (int head = 0; head < size; head++) {
      int camp = queue[head];
      for (int slot = first[camp]; slot < first[camp + 1]; slot++) {
        int neighbour = from[arriving[slot]];
        queue[size] = neighbour;
        size += (group[neighbour] - 1) >>> 31; // 1 if unmarked; a branch would be unpredictable
        group[neighbour] = mark;
      }
    }
    return size;
  }

  private static int[] count(int camps, int[] campOf) {
    int[] counts = new int[camps + 1];
    for (int camp : campOf) {
      counts[camp]++;
    }
    return counts;
  }

  private static void accumulate(int[] counts) {
    int sum = 0;
    for (int camp = 0; camp < counts.length; camp++) {
      sum += counts[camp];
      counts[camp] = sum;
    }
  }

  private static int[] fill(int[] ends, int[] campOf) {
    int[] slots = new int[campOf.length];
    for (int tour = campOf.length - 1; tour >= 0; tour--) {
      slots[--ends[campOf[tour]]] = tour;
    }
    return slots;
  }

  private static boolean isSorted(int[] values) {
    for (int i = 1; i < values.length; i++) {
      if (values[i - 1] > values[i]) {
        return false;
      }
    }
    return true;
  }
}
