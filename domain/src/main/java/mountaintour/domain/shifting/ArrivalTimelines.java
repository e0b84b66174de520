package mountaintour.domain.shifting;

import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.Traffic;
import mountaintour.domain.structures.RadixSort;

/**
 * For each camp, the tours that arrive there, sorted by the time at which their vehicles are ready
 * to leave again if no tour is shifted. A tour is left out if its vehicle is required to run a
 * particular tour next, because that vehicle cannot be reassigned.
 *
 * <p>An arrival is addressed by its camp and its <em>position</em> in that order. Positions and
 * times continue into later periods: with 3 arrivals a day, position 3 is the first arrival of the
 * second day. In a repeating timetable, times are counted from the moment at which all blocks
 * begin.
 */
final class ArrivalTimelines {
  private final TourGraph graph;
  private final int origin;
  private final int[] campStart; // each camp's first slot, and then the number of slots
  private final int[] tours; // by slot
  private final int[] times; // by slot

  ArrivalTimelines(PartGraph part) {
    graph = part.graph();
    origin = part.runsOnce() ? 0 : Traffic.of(graph).quietestTime();
    int[] camps = new int[graph.tourCount()];
    int[] ready = new int[camps.length];
    for (int tour = 0; tour < camps.length; tour++) {
      camps[tour] = graph.to(tour);
      ready[tour] = graph.timeUntil(origin, graph.readyTime(tour));
    }
    campStart = new int[graph.campCount() + 1];
    tours = new int[camps.length - part.links().size()];
    times = new int[tours.length];
    int slot = 0;
    for (int tour : RadixSort.sortedIndices(camps, ready)) {
      if (!part.links().containsKey(tour)) {
        campStart[camps[tour] + 1]++;
        tours[slot] = tour;
        times[slot++] = ready[tour];
      }
    }
    for (int camp = 0; camp < graph.campCount(); camp++) {
      campStart[camp + 1] += campStart[camp];
    }
  }

  /**
   * Returns the time at which {@code tour} first leaves, if it is not shifted. In a repeating
   * timetable, the time is counted from the moment at which all blocks begin.
   */
  int departure(int tour) {
    return graph.waitFor(origin, tour);
  }

  /**
   * Returns how many tours arrive at {@code camp} in each period. A tour is not counted if its
   * vehicle is required to run a particular tour next.
   */
  int arrivalCount(int camp) {
    return campStart[camp + 1] - campStart[camp];
  }

  int tour(int camp, int position) {
    return tours[campStart[camp] + position % arrivalCount(camp)];
  }

  /**
   * Returns the time at which an arriving vehicle is ready to leave {@code camp} again, or {@link
   * Long#MAX_VALUE} if the camp has no arrivals.
   *
   * @param position the index of the arrival among the camp's arrivals, in order of time
   */
  long readyTime(int camp, int position) {
    int count = arrivalCount(camp);
    return count == 0
        ? Long.MAX_VALUE
        : times[campStart[camp] + position % count] + (long) (position / count) * graph.period();
  }
}
