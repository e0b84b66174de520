package mountaintour.file.html;

import java.util.Arrays;
import java.util.List;
import mountaintour.domain.structures.Overlaps;

/**
 * How many spans of time overlap as a period goes round. Times count from the period's beginning.
 *
 * @param peak the most at any one time
 * @param peakTime when that is first reached
 * @param columns the most in each of {@link #COLUMNS} equal slices of the period
 */
record Occupancy(long peak, long peakTime, List<Long> columns) {
  static final int COLUMNS = 480;

  static Occupancy of(Overlaps.Builder spans, int period) {
    Overlaps overlaps =
        spans.add(0, 0).build(); // a step begins with the period, so none crosses its end
    long[] columns = new long[COLUMNS];
    int peak = 0;
    for (int step = 0; step < overlaps.steps(); step++) {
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
