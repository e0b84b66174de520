package mountaintour.file.html.fleet;

import java.util.Arrays;
import java.util.List;
import mountaintour.domain.structures.Overlaps;

/**
 * The number of vehicles in use over a span of time, divided into columns for drawing as a graph.
 *
 * @param peak the highest number of vehicles at any time
 * @param peakTime when the peak is first reached, measured from the start of the span
 * @param columns the highest number of vehicles in each of {@link #COLUMN_COUNT} equal slices of
 *     the span
 */
record Occupancy(long peak, long peakTime, List<Long> columns) {
  static final int COLUMN_COUNT = 480;

  /**
   * Computes the data for a graph of the vehicles in use from time 0 to time {@code period}.
   *
   * @param overlaps how many vehicles are in use at each time, starting at time 0
   */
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
