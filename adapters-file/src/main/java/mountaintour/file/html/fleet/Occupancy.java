package mountaintour.file.html.fleet;

import java.util.Arrays;
import java.util.List;
import mountaintour.domain.structures.Overlaps;

/**
 * A count through one period, thinned out to what a graph can show. Times count from the period's
 * beginning.
 *
 * @param peak the most at any one time
 * @param peakTime when that is first reached
 * @param columns the most in each of {@link #COLUMN_COUNT} equal slices of the period
 */
record Occupancy(long peak, long peakTime, List<Long> columns) {
  static final int COLUMN_COUNT = 480;

  /** One of the steps must start at time 0. */
  static Occupancy of(Overlaps overlaps, int period) {
    long[] columns = new long[COLUMN_COUNT];
    int peakStep = 0;
    for (int step = 0; step < overlaps.stepCount(); step++) {
      int column = (int) (overlaps.start(step) * COLUMN_COUNT / period);
      for (; (long) column * period < overlaps.end(step) * COLUMN_COUNT; column++) {
        columns[column] = Math.max(columns[column], overlaps.count(step));
      }
      peakStep = overlaps.count(step) > overlaps.count(peakStep) ? step : peakStep;
    }
    return new Occupancy(
        overlaps.count(peakStep),
        overlaps.start(peakStep),
        Arrays.stream(columns).boxed().toList());
  }
}
