package mountaintour.file.gtfs.selection;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import mountaintour.application.InputException;
import mountaintour.domain.structures.Overlaps;
import mountaintour.file.gtfs.feed.Trip;

/**
 * Counts the largest number of tours that are under way at once, in a timetable that repeats daily.
 * The count is quick to update after tours are added or removed.
 *
 * <p>{@link Overlaps} gives the same count, but starts afresh each time. That was five times as
 * slow on a feed with 730 different dates.
 */
final class PeakTripCounter {
  // The day is divided into slots of four minutes, whose totals are cached. A query recomputes only
  // the slots in which an added or removed tour starts or ends.
  private static final int SECONDS_PER_SLOT = 240;
  private static final int SLOT_COUNT = SECONDS_PER_DAY / SECONDS_PER_SLOT;

  // For each second, how many more tours are under way than in the previous second.
  private final long[] deltas = new long[SECONDS_PER_DAY];
  // For each slot that is not stale: the sum of its deltas, and their largest prefix sum.
  private final long[] slotSums = new long[SLOT_COUNT];
  private final long[] slotPeaks = new long[SLOT_COUNT];
  private final boolean[] isSlotStale = new boolean[SLOT_COUNT];

  void add(Trip trip, int sign) throws InputException {
    int duration = trip.duration();
    for (int departure : trip.departures()) {
      add(departure, duration, sign);
    }
  }

  /**
   * Adds a tour to the count if {@code sign} is 1, or removes it if {@code sign} is -1. The
   * departure and duration are in seconds.
   */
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
