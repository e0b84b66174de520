package mountaintour.domain.merging;

import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.structures.Cycles;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A pairing with empty runs whose loops are being joined. Two tours on different loops join them by
 * swapping successors.
 */
final class Swaps {
  private final TourGraph schedule;
  private final int[] next;
  private final int[] previous;
  private final long leastGaps;
  private final long[] gap; // from each tour to its successor
  private final Cycles cycles;
  private final IntList paidAt = new IntList(); // the camp of each swap that cost a period or more

  /** Two tours that swap successors, and the time and empty running that this adds. */
  record Swap(int tour, int other, long time, long running) {
    boolean isCheaperThan(@Nullable Swap rival) {
      return rival == null || time < rival.time || (time == rival.time && running < rival.running);
    }
  }

  /** Takes the successors of a least pairing, the virtual tour's included. */
  Swaps(TourGraph schedule, int[] successors) {
    this.schedule = schedule;
    leastGaps = schedule.gaps(successors);
    next = successors.clone();
    cycles = new Cycles(successors.clone());
    previous = new int[next.length];
    gap = new long[next.length];
    for (int tour = 0; tour < next.length; tour++) {
      link(tour, next[tour]);
    }
  }

  int loops() {
    return cycles.sets().count();
  }

  /** A number, no greater than the virtual tour's, that just the tours of one loop share. */
  int loopOf(int tour) {
    return cycles.sets().find(cycles.label(tour));
  }

  int before(int tour) {
    return previous[tour];
  }

  long gapAfter(int tour) {
    return gap[tour];
  }

  /** Gives null if the tours are on one loop already, or no runs lead to each other's successor. */
  @Nullable Swap price(int tour, int other) {
    if (loopOf(tour) == loopOf(other) || schedule.runBetween(tour, next[other]) == RunTimes.NONE) {
      return null;
    }
    long time = schedule.gap(tour, next[other]) + schedule.gap(other, next[tour]);
    long running =
        (long) schedule.runBetween(tour, next[other]) + schedule.runBetween(other, next[tour]);
    long runningNow =
        (long) schedule.runBetween(tour, next[tour]) + schedule.runBetween(other, next[other]);
    return new Swap(tour, other, time - gap[tour] - gap[other], running - runningNow);
  }

  void make(Swap swap) {
    int afterTour = next[swap.tour()];
    link(swap.tour(), next[swap.other()]);
    link(swap.other(), afterTour);
    cycles.sets().unite(cycles.label(swap.tour()), cycles.label(swap.other()));
    if (swap.time() >= schedule.period()) {
      int longer = gap[swap.tour()] > gap[swap.other()] ? swap.tour() : swap.other();
      paidAt.add(schedule.from(next[longer]));
    }
  }

  /** A swap may spend its period on empty runs. It counts as a merge if the waiting covers it. */
  Gaps gaps(boolean outOfWork) {
    long sum = schedule.gaps(next);
    long emptyRunning = schedule.emptyRunning(next);
    long periods = Math.min(sum - leastGaps, sum - emptyRunning) / schedule.period();
    IntList mergeCamps = new IntList();
    for (int i = 0; i < Math.min(periods, paidAt.size()); i++) {
      mergeCamps.add(paidAt.get(i));
    }
    return new Gaps(sum, leastGaps, emptyRunning, mergeCamps, outOfWork);
  }

  /** The tours in the order they are taken, once they are one loop. */
  int[] order() {
    return Splicer.walk(next);
  }

  private void link(int tour, int successor) {
    next[tour] = successor;
    previous[successor] = tour;
    gap[tour] = schedule.gap(tour, successor);
  }
}
