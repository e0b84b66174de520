package mountaintour.domain.shifting;

import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.Traffic;
import mountaintour.domain.structures.RadixSort;

/**
 * For each camp, the tours that arrive there, sorted by the time at which their vehicles are ready
 * if no tour is shifted. Tours that are linked to a successor are left out, because their vehicles
 * cannot be reassigned.
 *
 * <p>An arrival is addressed by its camp and its <em>position</em> in that order. Positions and
 * times continue into later periods: with 3 arrivals a day, position 3 is the first arrival of the
 * second day. Time 0 is the quietest time, at which blocks begin, unless the tours run once.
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
   * Returns the time of the first departure of {@code tour}, counted from the start of the
   * timelines.
   */
  int departure(int tour) {
    return graph.waitFor(origin, tour);
  }

  /**
   * Returns the number of tours in each period that arrive at {@code camp} and are not linked to a
   * successor.
   */
  int arrivalCount(int camp) {
    return campStart[camp + 1] - campStart[camp];
  }

  int tour(int camp, int position) {
    return tours[campStart[camp] + position % arrivalCount(camp)];
  }

  /**
   * Returns the time at which the vehicle of the arrival at index {@code position} is ready to
   * leave {@code camp}, or {@link Long#MAX_VALUE} if the camp has no arrivals.
   */
  long readyTime(int camp, int position) {
    int count = arrivalCount(camp);
    return count == 0
        ? Long.MAX_VALUE
        : times[campStart[camp] + position % count] + (long) (position / count) * graph.period();
  }
}
