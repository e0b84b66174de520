package mountaintour.file.gtfs.choice;

import mountaintour.application.InputException;
import mountaintour.domain.structures.Overlaps;
import mountaintour.file.gtfs.feed.Trip;

/**
 * The most tours under way at once in a day that repeats, kept up to date as tours are added and
 * taken away. {@link Overlaps} would sort all the tours again for each date of a feed. Here each
 * second of the day has a counter, and a change costs only a sum over its own four minutes.
 */
final class UnderWay {
  // A change makes only its own slot of the day be summed again.
  private static final int SLOT = 240;
  private static final int SLOTS = Trip.DAY / SLOT;

  // For each second, how many more tours are under way than in the one before.
  private final long[] steps = new long[Trip.DAY];
  // For each slot that has not changed: the sum of its steps, and their greatest running sum.
  private final long[] rise = new long[SLOTS];
  private final long[] highest = new long[SLOTS];
  private final boolean[] changed = new boolean[SLOTS];

  void count(Trip trip, int times) throws InputException {
    int duration = trip.duration();
    for (int departure : trip.departures()) {
      count(departure, duration, times);
    }
  }

  /** Adds a tour if {@code times} is 1, and takes it away if it is -1. */
  void count(int departure, int duration, int times) {
    int leaves = departure % Trip.DAY;
    long arrives = (long) leaves + duration;
    step(leaves, times);
    step((int) (arrives % Trip.DAY), -times);
    if (arrives
        >= Trip.DAY) { // it is under way as the day begins, once for each midnight it passes
      step(0, arrives / Trip.DAY * times);
    }
  }

  private void step(int second, long tours) {
    steps[second] += tours;
    changed[second / SLOT] = true;
  }

  long mostAtOnce() {
    long most = 0;
    long before = 0;
    for (int slot = 0; slot < SLOTS; slot++) {
      if (changed[slot]) {
        sum(slot);
      }
      most = Math.max(most, before + highest[slot]);
      before += rise[slot];
    }
    return most;
  }

  private void sum(int slot) {
    long sum = 0;
    long most = 0;
    for (int second = slot * SLOT; second < (slot + 1) * SLOT; second++) {
      sum += steps[second];
      most = Math.max(most, sum);
    }
    rise[slot] = sum;
    highest[slot] = most;
    changed[slot] = false;
  }
}
