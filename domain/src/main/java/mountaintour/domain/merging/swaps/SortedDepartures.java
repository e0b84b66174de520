package mountaintour.domain.merging.swaps;

import java.util.Arrays;
import java.util.function.IntPredicate;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.RadixSort;
import mountaintour.domain.structures.SortedArrays;

/**
 * A list of tours sorted by departure time. A search can start at any time of the period, and wraps
 * round from the last departure to the first.
 */
final class SortedDepartures {
  private final int[] tours;
  private final int[] times;
  private final int[] camps;

  private SortedDepartures(TourGraph graph, int[] tours) {
    this.tours = tours;
    times = new int[tours.length];
    camps = new int[tours.length];
    for (int index = 0; index < tours.length; index++) {
      times[index] = graph.departure(tours[index]);
      camps[index] = graph.from(tours[index]);
    }
  }

  static SortedDepartures ofAll(TourGraph graph) {
    int[] times = new int[graph.tourCount()];
    Arrays.setAll(times, graph::departure);
    return new SortedDepartures(graph, RadixSort.sortedIndices(times));
  }

  SortedDepartures filter(TourGraph graph, IntPredicate wanted) {
    return new SortedDepartures(graph, Arrays.stream(tours).filter(wanted).toArray());
  }

  int count() {
    return tours.length;
  }

  /**
   * Returns the index of the first departure at or after {@code time}. If there is none in this
   * period, returns 0, the first departure of the next period.
   */
  int firstAtOrAfter(int time) {
    int index = SortedArrays.firstAtLeast(times, 0, times.length, time);
    return index < times.length ? index : 0;
  }

  int nextIndex(int index) {
    return index + 1 < tours.length ? index + 1 : 0;
  }

  int tour(int index) {
    return tours[index];
  }

  int time(int index) {
    return times[index];
  }

  int camp(int index) {
    return camps[index];
  }
}
