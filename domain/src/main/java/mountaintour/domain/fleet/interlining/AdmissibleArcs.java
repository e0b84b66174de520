package mountaintour.domain.fleet.interlining;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;

/**
 * Finds, for each arriving vehicle, the departures that it may take in an optimal fleet plan. Any
 * pairing that uses only these connections has the fewest vehicles and the least empty running.
 *
 * <p>To save memory, the departures at each camp are divided into groups. A vehicle that may take
 * one departure of a group may also take the later ones. So only one connection from the vehicle
 * into the group is needed, which is called an <em>entry arc</em>.
 */
final class AdmissibleArcs {
  final EventsByPotential arrivals;
  final EventsByPotential departures;
  final List<Bundle> bundles = new ArrayList<>();
  private long entryArcCount;

  /**
   * A range of arrivals whose vehicles can all reach the same group of departures.
   *
   * @param first the index of the first arrival
   * @param end the index after the last arrival
   * @param group the index of the group of departures, which all leave one camp
   * @param run the time of the empty run to that camp
   */
  record Bundle(int first, int end, int group, int run) {}

  AdmissibleArcs(EventsByPotential arrivals, EventsByPotential departures) {
    this.arrivals = arrivals;
    this.departures = departures;
  }

  /**
   * Finds the departures that each arriving vehicle may take in an optimal fleet plan.
   *
   * @param maxEntryArcs the most connections to accept. Connections from one vehicle to one group
   *     of departures count as one.
   * @return false if the search gave up because there are too many connections
   */
  boolean tryFind(TourGraph graph, long maxEntryArcs, Cancellation cancellation) {
    for (int from = 0; from < arrivals.camps.length && entryArcCount <= maxEntryArcs; from++) {
      cancellation.check();
      findFrom(from, graph.runTimesFrom(arrivals.camps[from]));
    }
    return entryArcCount <= maxEntryArcs;
  }

  /**
   * Returns the number of entry arcs found. An entry arc leads from one arrival to one group of
   * departures that the arriving vehicle may go on to.
   */
  int entryArcCount() {
    return (int) entryArcCount;
  }

  private void findFrom(int from, int[] runs) {
    // A pairing is optimal if and only if all its arcs have a reduced cost of 0 (complementary
    // slackness). An arc is therefore admissible if the time of its empty run equals the difference
    // between the running potentials of its ends, and is at most the difference between their time
    // potentials.
    int first = arrivals.campStart[from];
    int end = arrivals.campStart[from + 1];
    for (int to = 0; to < departures.camps.length; to++) {
      int run = runs[departures.camps[to]];
      // Both camps' groups are sorted by running potential, so one merging pass finds all matches.
      // Most runs are too long to match any group, and skip the pass.
      long maxPotential = departures.running[departures.campStart[to + 1] - 1];
      int arriving =
          run == RunTimes.NONE || arrivals.running[first] + run > maxPotential ? end : first;
      int leaving = departures.campStart[to];
      while (arriving < end && leaving < departures.campStart[to + 1]) {
        long reducedCost = arrivals.running[arriving] + run - departures.running[leaving];
        if (reducedCost == 0) {
          addBundle(arriving, leaving, run);
        }
        arriving += reducedCost <= 0 ? 1 : 0;
        leaving += reducedCost >= 0 ? 1 : 0;
      }
    }
  }

  private void addBundle(int arriving, int leaving, int run) {
    long lastDeparture = departures.time[departures.groupStart[leaving + 1] - 1];
    int first = arrivals.groupStart[arriving];
    int end = arrivals.firstAtOrAfter(arriving, lastDeparture - run + 1);
    if (end > first) {
      bundles.add(new Bundle(first, end, leaving, run));
      entryArcCount += end - first;
    }
  }
}
