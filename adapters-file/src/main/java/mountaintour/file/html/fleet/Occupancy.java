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
 * @param columns the most in each of {@link #COLUMNS} equal slices of the period
 */
record Occupancy(long peak, long peakTime, List<Long> columns) {
  static final int COLUMNS = 480;

  /** One of the steps must start at time 0. */
  static Occupancy of(Overlaps overlaps, int period) {
    long[] columns = new long[COLUMNS];
    int peak = 0;
    for (int step = 0; step < overlaps.stepCount(); step++) {
      int column = (int) (overlaps.start(step) * COLUMNS / period);
      for (; (long) column * period < overlaps.end(step) * COLUMNS; column++) {
        columns[column] = Math.max(columns[column], overlaps.count(step));
      }
      peak = overlaps.count(step) > overlaps.count(peak) ? step : peak;
    }
    return new Occupancy(
        overlaps.count(peak), overlaps.start(peak), Arrays.stream(columns).boxed().toList());
  }
}
