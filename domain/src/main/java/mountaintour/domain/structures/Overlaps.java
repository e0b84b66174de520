package mountaintour.domain.structures;

import java.util.Arrays;

/**
 * Counts how many time intervals overlap at each moment of a repeating period. The period is
 * divided into <em>steps</em> wherever an interval begins or ends, so the count is constant within
 * a step. Building an instance takes O(n log n) time for n intervals.
 */
public final class Overlaps {
  private final long period;
  private final long[] starts; // the start of each step, ascending and within the period
  private final long[] counts;

  private Overlaps(long period, long[] starts, long[] counts) {
    this.period = period;
    this.starts = starts;
    this.counts = counts;
  }

  public int stepCount() {
    return starts.length;
  }

  public long start(int step) {
    return starts[step];
  }

  /**
   * Returns the time at which {@code step} ends. A step is a stretch of time in which no interval
   * begins or ends. The last step ends in the next period, when the first step begins again.
   */
  public long end(int step) {
    return step + 1 < starts.length ? starts[step + 1] : starts[0] + period;
  }

  public long count(int step) {
    return counts[step];
  }

  /** Returns the largest number of intervals that overlap at any one time. */
  public long maxCount() {
    return Arrays.stream(counts).max().orElse(0);
  }

  /** Collects time intervals that repeat in every period. */
  public static final class Builder {
    private final long period;
    // Each event is twice its time, plus 1 if an interval begins, so that events sort as numbers.
    private long[] events = {};
    private int size;
    private long carriedOver; // the number of intervals under way when the period begins

    public Builder(long period) {
      this.period = period;
    }

    /**
     * Adds the interval from {@code from} (inclusive) to {@code from + length} (exclusive). The
     * interval may be longer than the period.
     */
    public Builder add(long from, long length) {
      if (size == events.length) {
        events = Arrays.copyOf(events, 2 * size + 16);
      }
      long begin = Math.floorMod(from, period);
      events[size++] = 2 * begin + 1;
      events[size++] = 2 * ((begin + length) % period);
      carriedOver += (begin + length) / period;
      return this;
    }

    public Overlaps build() {
      Arrays.sort(events, 0, size);
      int stepCount = 0;
      for (int event = 0; event < size; event++) {
        stepCount += isLastAtItsTime(event) ? 1 : 0;
      }
      long[] starts = new long[stepCount];
      long[] counts = new long[stepCount];
      long count = carriedOver;
      for (int event = 0, step = 0; event < size; event++) {
        count += events[event] % 2 == 1 ? 1 : -1;
        if (isLastAtItsTime(event)) {
          starts[step] = events[event] / 2;
          counts[step++] = count;
        }
      }
      return new Overlaps(period, starts, counts);
    }

    private boolean isLastAtItsTime(int event) {
      return event + 1 == size || events[event + 1] / 2 > events[event] / 2;
    }
  }
}
