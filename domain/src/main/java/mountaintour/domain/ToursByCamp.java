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
  private final int busiest;

  /** Indexes the tours, or throws {@link UnbalancedException}. */
  ToursByCamp(Tours tours) {
    first = new int[tours.camps() + 1];
    int[] departures = new int[first.length];
    boolean inOrderOfOrigin = count(tours, first, departures);
    if (!Arrays.equals(first, departures)) {
      throw new UnbalancedException(first, departures);
    }
    // The counts become the ends of the ranges; filling a range moves its end to its start.
    busiest = accumulate(first);
    leaving = inOrderOfOrigin ? null : fill(first.clone(), tours, /* byOrigin= */ true);
    arriving = fill(first, tours, /* byOrigin= */ false);
  }

  int camps() {
    return first.length - 1;
  }

  /** The most tours that leave one camp. */
  int busiest() {
    return busiest;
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

  /** Counts each camp's tours, and tells whether the tours are in order of origin. */
  private static boolean count(Tours tours, int[] arrivals, int[] departures) {
    int descents = 0;
    int previous = 0;
    for (int tour = 0; tour < tours.count(); tour++) {
      int from = tours.from(tour);
      arrivals[tours.to(tour)]++;
      departures[from]++;
      descents |= from - previous;
      previous = from;
    }
    return descents >= 0;
  }

  /** Turns counts into running sums, and gives the greatest count. */
  private static int accumulate(int[] counts) {
    int sum = 0;
    int greatest = 0;
    for (int camp = 0; camp < counts.length; camp++) {
      greatest = Math.max(greatest, counts[camp]);
      sum += counts[camp];
      counts[camp] = sum;
    }
    return greatest;
  }

  private static int[] fill(int[] ends, Tours tours, boolean byOrigin) {
    int[] slots = new int[tours.count()];
    for (int tour = slots.length - 1; tour >= 0; tour--) {
      slots[--ends[byOrigin ? tours.from(tour) : tours.to(tour)]] = tour;
    }
    return slots;
  }
}
