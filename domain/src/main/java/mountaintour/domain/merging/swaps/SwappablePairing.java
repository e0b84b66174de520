package mountaintour.domain.merging.swaps;

import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.merging.Gaps;
import mountaintour.domain.merging.Loops;
import mountaintour.domain.merging.Splicer;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A mutable pairing in which two tours on different loops can exchange their next tours, which
 * joins the two loops. This class also computes how much time and empty running each exchange adds.
 */
final class SwappablePairing {
  private final TourGraph graph;
  private final int[] next;
  private final int[] previous;
  private final long minTotalGap;
  private final long[] gap; // the time from each tour's arrival to its successor's departure
  private final Loops loops;
  // The camp of each swap that cost a period or more.
  private final IntList paidSwapCamps = new IntList();

  /**
   * A possible change to the pairing, in which {@code tour} and {@code other} exchange their next
   * tours. The change lengthens the route by {@code addedTime}, and its empty runs by {@code
   * addedRunning}.
   */
  record Swap(int tour, int other, long addedTime, long addedRunning) {
    boolean isCheaperThan(@Nullable Swap rival) {
      return rival == null
          || addedTime < rival.addedTime
          || (addedTime == rival.addedTime && addedRunning < rival.addedRunning);
    }
  }

  /**
   * Creates a mutable copy of an optimal pairing.
   *
   * @param successors the tour that follows each tour. One extra entry at the end holds the route's
   *     first tour.
   * @param loops the loops of that pairing. They are not copied, and {@link #apply} modifies them.
   */
  SwappablePairing(TourGraph graph, int[] successors, Loops loops) {
    this.graph = graph;
    minTotalGap = graph.totalGap(successors);
    next = successors.clone();
    this.loops = loops;
    previous = new int[next.length];
    gap = new long[next.length];
    for (int tour = 0; tour < next.length; tour++) {
      setSuccessor(tour, next[tour]);
    }
  }

  int predecessor(int tour) {
    return previous[tour];
  }

  long gapAfter(int tour) {
    return gap[tour];
  }

  /**
   * Computes what it would cost for {@code tour} and {@code other} to exchange their next tours,
   * without changing the pairing. Returns null if the two are already on the same loop, or if the
   * exchange would need an empty run that does not exist.
   */
  @Nullable Swap evaluate(int tour, int other) {
    long run = graph.runBetween(tour, next[other]);
    if (loops.loopOf(tour) == loops.loopOf(other) || run == RunTimes.NONE) {
      return null;
    }
    long time = graph.gap(tour, next[other]) + graph.gap(other, next[tour]);
    long running = run + graph.runBetween(other, next[tour]);
    long runningNow =
        (long) graph.runBetween(tour, next[tour]) + graph.runBetween(other, next[other]);
    return new Swap(tour, other, time - gap[tour] - gap[other], running - runningNow);
  }

  void apply(Swap swap) {
    int afterTour = next[swap.tour()];
    setSuccessor(swap.tour(), next[swap.other()]);
    setSuccessor(swap.other(), afterTour);
    loops.join(swap.tour(), swap.other());
    if (swap.addedTime() >= graph.period()) {
      int longer = gap[swap.tour()] > gap[swap.other()] ? swap.tour() : swap.other();
      paidSwapCamps.add(graph.from(next[longer]));
    }
  }

  /**
   * Returns a summary of the time between tours in the current pairing, including the camps at
   * which the route waits an extra period to join loops.
   */
  Gaps gaps(boolean workLimitReached) {
    long sum = graph.totalGap(next);
    long emptyRunning = graph.emptyRunning(next);
    // A swap that added a period may spend that time on empty runs rather than on waiting. Report
    // only as many merges as the route has whole periods of waiting for.
    long periods = Math.min(sum - minTotalGap, sum - emptyRunning) / graph.period();
    IntList mergeCamps = new IntList();
    for (int i = 0; i < Math.min(periods, paidSwapCamps.size()); i++) {
      mergeCamps.add(paidSwapCamps.get(i));
    }
    return new Gaps(sum, minTotalGap, emptyRunning, mergeCamps, workLimitReached);
  }

  /** Returns the tours in the order of the route. All loops must have been joined. */
  int[] order() {
    return Splicer.followSuccessors(next);
  }

  private void setSuccessor(int tour, int successor) {
    next[tour] = successor;
    previous[successor] = tour;
    gap[tour] = graph.gap(tour, successor);
  }
}
