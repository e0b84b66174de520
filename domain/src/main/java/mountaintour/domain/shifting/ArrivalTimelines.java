package mountaintour.domain.shifting;

import mountaintour.domain.fleet.PartGraph;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.Traffic;
import mountaintour.domain.structures.RadixSort;

/**
 * For each camp, the tours whose vehicles are free to take over a departure, in the order in which
 * they are ready there if not shifted. A camp's <em>positions</em> count on from period to period,
 * and so do the times, which begin at the quietest time.
 */
final class ArrivalTimelines {
  private final TourGraph graph;
  private final int origin;
  private final int[] campStart; // each camp's first slot, and at last the number of slots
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

  /** When a tour first leaves. */
  int departure(int tour) {
    return graph.waitFor(origin, tour);
  }

  /** The camp's positions in one period. */
  int arrivalCount(int camp) {
    return campStart[camp + 1] - campStart[camp];
  }

  int tour(int camp, int position) {
    return tours[campStart[camp] + position % arrivalCount(camp)];
  }

  /** It is {@link Long#MAX_VALUE} at a camp where no vehicle is ever free. */
  long readyTime(int camp, int position) {
    int count = arrivalCount(camp);
    return count == 0
        ? Long.MAX_VALUE
        : times[campStart[camp] + position % count] + (long) (position / count) * graph.period();
  }
}
