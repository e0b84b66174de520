package mountaintour.domain.fleet.interlining;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.search.Cancellation;

/**
 * The links, from some arrivals to some departures, that a best pairing may use. They are those
 * that cost exactly the difference of their prices (the textbook's complementary slackness), and
 * every pairing made of them is a best one.
 *
 * <p>A link is tight if its run is the difference of the prices of running, and fits between the
 * prices of time. So an arrival's tight links lead to all of some groups' later departures.
 */
final class AdmissibleArcs {
  final EventsByPotential arrivals;
  final EventsByPotential departures;
  final List<Bundle> bundles = new ArrayList<>();
  private long entryArcCount;

  /** The arrivals at the places from first up to end can each enter a group, after a run. */
  record Bundle(int first, int end, int group, int run) {}

  AdmissibleArcs(EventsByPotential arrivals, EventsByPotential departures) {
    this.arrivals = arrivals;
    this.departures = departures;
  }

  /** Finds the bundles, unless they have more than so many {@link #entryArcCount}; tells which. */
  boolean tryFind(TourGraph graph, long maxEntryArcs, Cancellation cancellation) {
    for (int from = 0; from < arrivals.camps.length && entryArcCount <= maxEntryArcs; from++) {
      cancellation.check();
      findFrom(from, graph.runTimesFrom(arrivals.camps[from]));
    }
    return entryArcCount <= maxEntryArcs;
  }

  /** How many ways there are for an arrival to enter a group. */
  int entryArcCount() {
    return (int) entryArcCount;
  }

  private void findFrom(int from, int[] runs) {
    int first = arrivals.campStart[from];
    int end = arrivals.campStart[from + 1];
    for (int to = 0; to < departures.camps.length; to++) {
      int run = runs[departures.camps[to]];
      // Both camps' groups are in order of price, so one pass finds all that match.
      // Most runs are too long to match any.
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
