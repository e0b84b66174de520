package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.RadixSort;

/**
 * Makes a schedule's clocks, and knows the nodes where each tour leaves and becomes ready.
 *
 * <p>The clocks' time 0 is the busiest time. Any other gives the same optimum, but then more
 * vehicles wait past the period's end, and each of them takes a long search.
 */
final class TourNodes {
  private static final int SLOTS = 1024; // how finely the busiest time is sought

  private final int tours;
  private final int[] node; // of each tour's departure, and then of each tour's being ready
  private final Clocks clocks;

  /** With a base, the virtual tour becomes ready there at the start time. */
  TourNodes(TourGraph schedule, boolean withBase) {
    tours = schedule.tours();
    node = new int[2 * tours + (withBase ? 1 : 0)];
    int[] camp = new int[node.length];
    int[] time = new int[node.length];
    for (int tour = 0; tour < tours; tour++) {
      camp[tour] = schedule.from(tour);
      time[tour] = schedule.departure(tour);
      camp[tours + tour] = schedule.to(tour);
      time[tours + tour] = schedule.ready(tour);
    }
    if (withBase) {
      camp[2 * tours] = schedule.base();
      time[2 * tours] = schedule.start();
    }
    int zero = busiest(time, schedule.period());
    for (int event = 0; event < time.length; event++) {
      time[event] = schedule.between(zero, time[event]);
    }
    clocks = number(schedule, camp, time);
  }

  Clocks clocks() {
    return clocks;
  }

  /** The number of real tours. */
  int tours() {
    return tours;
  }

  int departure(int tour) {
    return node[tour];
  }

  int ready(int tour) {
    return node[tours + tour];
  }

  private int busiest(int[] time, int period) {
    int width = (period - 1) / SLOTS + 1;
    int[] change = new int[SLOTS];
    for (int tour = 0; tour < tours; tour++) {
      change[time[tour] / width]++;
      change[time[tours + tour] / width]--;
    }
    int best = 0;
    for (int slot = 1; slot < SLOTS; slot++) {
      change[slot] += change[slot - 1];
      best = change[slot] > change[best] ? slot : best;
    }
    return (int) ((best + 1L) * width % period);
  }

  /** Events at one camp and time share a node. */
  private Clocks number(TourGraph schedule, int[] camp, int[] time) {
    int[] camps = new int[node.length];
    int[] times = new int[node.length];
    int last = -1;
    for (int event : RadixSort.order(camp, time)) {
      if (last < 0 || camps[last] != camp[event] || times[last] != time[event]) {
        camps[++last] = camp[event];
        times[last] = time[event];
      }
      node[event] = last;
    }
    return new Clocks(
        schedule.period(),
        schedule.camps(),
        Arrays.copyOf(camps, last + 1),
        Arrays.copyOf(times, last + 1));
  }
}
