package mountaintour.file.gtfs.selection;

import static mountaintour.file.gtfs.feed.Trip.SECONDS_PER_DAY;

import mountaintour.application.InputException;
import mountaintour.domain.structures.Overlaps;
import mountaintour.file.gtfs.feed.Trip;

/**
 * The most tours under way at once in a day that repeats, kept up to date as tours are added and
 * taken away. {@link Overlaps} would sort all the tours again for each date of a feed. Here each
 * second of the day has a counter, and a change costs only a sum over its own four minutes.
 */
final class PeakTripCounter {
  // A change makes only its own slot of the day be summed again.
  private static final int SECONDS_PER_SLOT = 240;
  private static final int SLOT_COUNT = SECONDS_PER_DAY / SECONDS_PER_SLOT;

  // For each second, how many more tours are under way than in the one before.
  private final long[] deltas = new long[SECONDS_PER_DAY];
  // For each slot that has not changed: the sum of its steps, and their greatest running sum.
  private final long[] slotSums = new long[SLOT_COUNT];
  private final long[] slotPeaks = new long[SLOT_COUNT];
  private final boolean[] isSlotStale = new boolean[SLOT_COUNT];

  void add(Trip trip, int sign) throws InputException {
    int duration = trip.duration();
    for (int departure : trip.departures()) {
      add(departure, duration, sign);
    }
  }

  /** Adds a tour if {@code sign} is 1, and takes it away if it is -1. */
  void add(int departure, int duration, int sign) {
    int start = departure % SECONDS_PER_DAY;
    long end = (long) start + duration;
    addDelta(start, sign);
    addDelta((int) (end % SECONDS_PER_DAY), -sign);
    // A tour is under way at the start of the day once for each midnight that it passes.
    if (end >= SECONDS_PER_DAY) {
      addDelta(0, end / SECONDS_PER_DAY * sign);
    }
  }

  private void addDelta(int second, long delta) {
    deltas[second] += delta;
    isSlotStale[second / SECONDS_PER_SLOT] = true;
  }

  long peak() {
    long peak = 0;
    long countAtSlotStart = 0;
    for (int slot = 0; slot < SLOT_COUNT; slot++) {
      if (isSlotStale[slot]) {
        recomputeSlot(slot);
      }
      peak = Math.max(peak, countAtSlotStart + slotPeaks[slot]);
      countAtSlotStart += slotSums[slot];
    }
    return peak;
  }

  private void recomputeSlot(int slot) {
    long sum = 0;
    long peak = 0;
    for (int second = slot * SECONDS_PER_SLOT; second < (slot + 1) * SECONDS_PER_SLOT; second++) {
      sum += deltas[second];
      peak = Math.max(peak, sum);
    }
    slotSums[slot] = sum;
    slotPeaks[slot] = peak;
    isSlotStale[slot] = false;
  }
}
