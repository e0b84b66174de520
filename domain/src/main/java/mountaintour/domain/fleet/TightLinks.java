package mountaintour.domain.fleet;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;

/**
 * The links, from some arrivals to some departures, that a best pairing may use. They are those
 * that cost exactly the difference of their prices (the textbook's complementary slackness), and
 * every pairing made of them is a best one.
 *
 * <p>A link is tight if its run is the difference of the prices of running, and fits between the
 * prices of time. So an arrival's tight links lead to all of some groups' later departures.
 */
final class TightLinks {
  final PricedEnds arrivals;
  final PricedEnds departures;
  final List<Bundle> bundles = new ArrayList<>();
  private long entries;

  /** The arrivals at the places from first up to end can each enter a group, after a run. */
  record Bundle(int first, int end, int group, int run) {}

  TightLinks(PricedEnds arrivals, PricedEnds departures) {
    this.arrivals = arrivals;
    this.departures = departures;
  }

  /** Finds the bundles, unless they have more than so many {@link #entries}; tells which. */
  boolean find(TourGraph graph, long mostEntries) {
    for (int from = 0; from < arrivals.camps.length && entries <= mostEntries; from++) {
      graph.checkpoint();
      findFrom(from, graph.runTimesFrom(arrivals.camps[from]));
    }
    return entries <= mostEntries;
  }

  /** How many ways there are for an arrival to enter a group. */
  int entries() {
    return (int) entries;
  }

  private void findFrom(int from, int[] runs) {
    int first = arrivals.firstGroup[from];
    int end = arrivals.firstGroup[from + 1];
    for (int to = 0; to < departures.camps.length; to++) {
      int run = runs[departures.camps[to]];
      // Both camps' groups are in order of price, so one pass finds all that match.
      // Most runs are too long to match any.
      long dearest = departures.running[departures.firstGroup[to + 1] - 1];
      int arriving = run == RunTimes.NONE || arrivals.running[first] + run > dearest ? end : first;
      int leaving = departures.firstGroup[to];
      while (arriving < end && leaving < departures.firstGroup[to + 1]) {
        long slack = arrivals.running[arriving] + run - departures.running[leaving];
        if (slack == 0) {
          add(arriving, leaving, run);
        }
        arriving += slack <= 0 ? 1 : 0;
        leaving += slack >= 0 ? 1 : 0;
      }
    }
  }

  private void add(int arriving, int leaving, int run) {
    long lastDeparture = departures.time[departures.firstPlace[leaving + 1] - 1];
    int first = arrivals.firstPlace[arriving];
    int end = arrivals.placeFrom(arriving, lastDeparture - run + 1);
    if (end > first) {
      bundles.add(new Bundle(first, end, leaving, run));
      entries += end - first;
    }
  }
}
