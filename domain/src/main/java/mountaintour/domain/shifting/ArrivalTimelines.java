package mountaintour.domain.shifting;

import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.Traffic;
import mountaintour.domain.structures.RadixSort;

/**
 * Lists the tours that arrive at each camp, so that a search can find the vehicles available there.
 * The tours are sorted by when their vehicles are ready to leave again, ignoring shifts. A tour is
 * left out if its vehicle must run a particular tour next.
 *
 * <p>A <em>position</em> is an index into a camp's list. Positions continue into later periods:
 * with 3 arrivals a day, position 3 is the first arrival of the second day.
 */
final class ArrivalTimelines {
  private final TourGraph graph;
  private final int origin;
  private final int[] campStart; // each camp's first slot, and then the number of slots
  private final int[] tours; // by slot
  private final int[] times; // by slot

  ArrivalTimelines(PartGraph part) {
    graph = part.graph();
    // Times count from the origin. In a repeating timetable, that is when all blocks begin.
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
   * Returns the time at which {@code tour} leaves, if it is not shifted. A repeating timetable is
   * divided into blocks at its quietest time, and the result counts from that time. For example, if
   * blocks begin at 03:00, a tour at 05:00 gives 2 hours.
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
