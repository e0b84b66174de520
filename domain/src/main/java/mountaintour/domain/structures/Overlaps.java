package mountaintour.domain.structures;

import java.util.Arrays;

/**
 * How many spans of time overlap as a period goes round. The period is cut into <em>steps</em>
 * wherever a span begins or ends, so the count is the same throughout a step. Takes O(n log n) for
 * n spans.
 */
public final class Overlaps {
  private final long period;
  private final long[] starts; // of the steps, in order and within the period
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

  /** The last step lasts until the first begins again, in the next period. */
  public long end(int step) {
    return step + 1 < starts.length ? starts[step + 1] : starts[0] + period;
  }

  public long count(int step) {
    return counts[step];
  }

  /** The most spans at any one time. */
  public long maxCount() {
    long max = 0;
    for (long count : counts) {
      max = Math.max(max, count);
    }
    return max;
  }

  /** Collects spans that repeat every period. */
  public static final class Builder {
    private final long period;
    // Twice the time, plus 1 for a beginning: sorting these numbers sorts the events.
    private long[] events = {};
    private int size;
    private long carriedOver; // spans that began in an earlier period

    public Builder(long period) {
      this.period = period;
    }

    /** A span holds its beginning, and not its end. It may be longer than the period. */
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
