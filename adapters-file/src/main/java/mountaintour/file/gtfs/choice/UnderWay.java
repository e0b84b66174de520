package mountaintour.file.gtfs.choice;

import mountaintour.file.gtfs.feed.Trip;

/**
 * Counts the tours that are under way at each second of a day that repeats, as tours come and go.
 */
final class UnderWay {
  // A change makes only its own stretch of the day be summed again.
  private static final int STRETCH = 240;
  private static final int STRETCHES = Trip.DAY / STRETCH;

  // For each second, how many more tours are under way than in the one before.
  private final long[] steps = new long[Trip.DAY];
  // For each stretch that has not changed: the sum of its steps, and their greatest running sum.
  private final long[] rise = new long[STRETCHES];
  private final long[] highest = new long[STRETCHES];
  private final boolean[] changed = new boolean[STRETCHES];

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
    changed[second / STRETCH] = true;
  }

  long mostAtOnce() {
    long most = 0;
    long before = 0;
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      if (changed[stretch]) {
        sum(stretch);
      }
      most = Math.max(most, before + highest[stretch]);
      before += rise[stretch];
    }
    return most;
  }

  private void sum(int stretch) {
    long sum = 0;
    long most = 0;
    for (int second = stretch * STRETCH; second < (stretch + 1) * STRETCH; second++) {
      sum += steps[second];
      most = Math.max(most, sum);
    }
    rise[stretch] = sum;
    highest[stretch] = most;
    changed[stretch] = false;
  }
}
