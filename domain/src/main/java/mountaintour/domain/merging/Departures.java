package mountaintour.domain.merging;

import java.util.Arrays;
import java.util.function.IntPredicate;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.RadixSort;

/** Some real tours in order of departure, to be read round the clock from any time. */
final class Departures {
  private final int[] tours;
  private final int[] times;
  private final int[] camps;

  private Departures(TourGraph schedule, int[] tours) {
    this.tours = tours;
    times = new int[tours.length];
    camps = new int[tours.length];
    for (int place = 0; place < tours.length; place++) {
      times[place] = schedule.departure(tours[place]);
      camps[place] = schedule.from(tours[place]);
    }
  }

  static Departures ofAll(TourGraph schedule) {
    int[] times = new int[schedule.tours()];
    Arrays.setAll(times, schedule::departure);
    return new Departures(schedule, RadixSort.order(times));
  }

  Departures only(TourGraph schedule, IntPredicate wanted) {
    return new Departures(schedule, Arrays.stream(tours).filter(wanted).toArray());
  }

  int count() {
    return tours.length;
  }

  /** The place of the first departure at or after a time, which may be in the next period. */
  int firstFrom(int time) {
    int low = 0;
    for (int high = times.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (times[middle] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < times.length ? low : 0;
  }

  int after(int place) {
    return place + 1 < tours.length ? place + 1 : 0;
  }

  int tour(int place) {
    return tours[place];
  }

  int time(int place) {
    return times[place];
  }

  int camp(int place) {
    return camps[place];
  }
}
