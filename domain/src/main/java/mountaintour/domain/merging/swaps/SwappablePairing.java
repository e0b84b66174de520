package mountaintour.domain.merging.swaps;

import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.merging.Gaps;
import mountaintour.domain.merging.Loops;
import mountaintour.domain.merging.Splicer;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A pairing with empty runs whose loops are being joined. Two tours on different loops join them by
 * swapping successors.
 */
final class SwappablePairing {
  private final TourGraph graph;
  private final int[] next;
  private final int[] previous;
  private final long minTotalGap;
  private final long[] gap; // from each tour to its successor
  private final Loops loops;
  // The camp of each swap that cost a period or more.
  private final IntList paidSwapCamps = new IntList();

  /** Two tours that swap successors, and the time and empty running that this adds. */
  record Swap(int tour, int other, long addedTime, long addedRunning) {
    boolean isCheaperThan(@Nullable Swap rival) {
      return rival == null
          || addedTime < rival.addedTime
          || (addedTime == rival.addedTime && addedRunning < rival.addedRunning);
    }
  }

  /** Takes the successors of a least pairing, the virtual tour's included. */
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

  /** Gives null if the tours are on one loop already, or no runs lead to each other's successor. */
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

  /** A swap may spend its period on empty runs. It counts as a merge if the waiting covers it. */
  Gaps gaps(boolean workLimitReached) {
    long sum = graph.totalGap(next);
    long emptyRunning = graph.emptyRunning(next);
    long periods = Math.min(sum - minTotalGap, sum - emptyRunning) / graph.period();
    IntList mergeCamps = new IntList();
    for (int i = 0; i < Math.min(periods, paidSwapCamps.size()); i++) {
      mergeCamps.add(paidSwapCamps.get(i));
    }
    return new Gaps(sum, minTotalGap, emptyRunning, mergeCamps, workLimitReached);
  }

  /** The tours in the order they are taken, once they are one loop. */
  int[] order() {
    return Splicer.followSuccessors(next);
  }

  private void setSuccessor(int tour, int successor) {
    next[tour] = successor;
    previous[successor] = tour;
    gap[tour] = graph.gap(tour, successor);
  }
}
