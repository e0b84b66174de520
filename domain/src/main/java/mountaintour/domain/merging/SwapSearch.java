package mountaintour.domain.merging;

import mountaintour.domain.graph.SearchBudget;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.merging.Swaps.Swap;
import mountaintour.domain.structures.DisjointSets;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * Joins the loops of a pairing with empty runs into one, by {@link Swaps}. A swap usually costs no
 * time, since vehicles stand idle overnight. Where none is free, a cheap one is paid for, and the
 * long gap that it leaves is filled with more loops for free. This is a heuristic, so its route may
 * miss the pairing's bound.
 *
 * <p>A free swap shortens or keeps the gap after one of its two tours (Lin and Kernighan's gain
 * criterion). So each tour is tried only with the departures that lie within its own gap.
 */
public final class SwapSearch {
  private static final int STEPS_PER_PRICE = 16; // where looking at a departure is one
  private static final long FREE = 0;
  private static final long ANY_TIME = Long.MAX_VALUE / 2;

  private final TourGraph schedule;
  private final SearchBudget freeWork; // for the swaps that are free from the start
  private final SearchBudget paidWork;
  private final Swaps swaps;
  private final Departures all;
  // One loop usually has most of the tours, and they need only be tried with the others.
  private int onLargest; // any tour of it
  private Departures offLargest; // renewed each time that the loops halve
  private int loopsAtLastCount;

  private SwapSearch(TourGraph schedule, int[] successors, long workLimit) {
    this.schedule = schedule;
    freeWork = new SearchBudget(schedule, workLimit / 2);
    paidWork = new SearchBudget(schedule, workLimit - workLimit / 2);
    swaps = new Swaps(schedule, successors);
    all = Departures.ofAll(schedule);
    offLargest = all;
  }

  /** Takes the successors of a least pairing, the virtual tour's included. */
  public static SwapSearch join(TourGraph schedule, int[] successors, long workLimit) {
    SwapSearch search = new SwapSearch(schedule, successors, workLimit);
    int[] departures = search.departuresCampByCamp();
    search.joinNeighbours(departures, /* onlyFree= */ true);
    search.joinForFree();
    search.joinByPaying();
    search.joinNeighbours(departures, /* onlyFree= */ false);
    return search;
  }

  public Gaps gaps() {
    return swaps.gaps(freeWork.hasRefused() || paidWork.hasRefused());
  }

  /** The tours in the order they are taken, as a new array. */
  public int[] order() {
    return swaps.order();
  }

  /** The tours by their camp's group, then by camp, then by time of departure. */
  private int[] departuresCampByCamp() {
    DisjointSets groups = schedule.runGroups();
    int[] group = new int[schedule.tours()];
    int[] camp = new int[group.length];
    int[] time = new int[group.length];
    for (int tour = 0; tour < group.length; tour++) {
      camp[tour] = schedule.from(tour);
      group[tour] = groups.find(camp[tour]);
      time[tour] = schedule.departure(tour);
    }
    return RadixSort.order(group, camp, time);
  }

  /**
   * Swaps between each departure and the next. The free swaps join the loops that meet in an
   * island. All the swaps together join every loop, so they also finish the job when the work runs
   * out.
   */
  private void joinNeighbours(int[] departures, boolean onlyFree) {
    for (int i = 1; i < departures.length && swaps.loops() > 1; i++) {
      Swap swap = swaps.price(swaps.before(departures[i - 1]), swaps.before(departures[i]));
      if (swap != null && (!onlyFree || (swap.time() <= 0 && swap.running() <= 0))) {
        swaps.make(swap);
      }
    }
  }

  /** The small loops come first, so that each can choose its best place; long gaps hold most. */
  private void joinForFree() {
    if (swaps.loops() == 1) {
      return;
    }
    findLargestLoop();
    int[] onSmallLoop = new int[schedule.tours() + 1];
    int[] gap = new int[onSmallLoop.length];
    for (int tour = 0; tour < gap.length; tour++) {
      onSmallLoop[tour] = isOnLargest(tour) ? 0 : 1;
      gap[tour] = (int) Math.min(swaps.gapAfter(tour), Integer.MAX_VALUE);
    }
    int[] order = RadixSort.order(onSmallLoop, gap);
    for (int i = order.length - 1; i >= 0 && goesOn(freeWork); i--) {
      makeAndFill(cheapestWith(order[i], FREE, freeWork), freeWork);
    }
  }

  private void joinByPaying() {
    while (goesOn(paidWork)) {
      makeAndFill(cheapestPaid(), paidWork);
    }
  }

  private boolean goesOn(SearchBudget work) {
    return swaps.loops() > 1 && work.remains();
  }

  /** Makes a swap, and then free swaps in the two gaps that it leaves, and in theirs. */
  private void makeAndFill(@Nullable Swap first, SearchBudget work) {
    IntList untried = new IntList();
    make(first, untried);
    while (untried.size() > 0 && goesOn(work)) {
      make(cheapestWith(untried.removeLast(), FREE, work), untried);
    }
  }

  private void make(@Nullable Swap swap, IntList changed) {
    if (swap == null) {
      return;
    }
    swaps.make(swap);
    changed.add(swap.tour());
    changed.add(swap.other());
    if (swaps.loops() <= loopsAtLastCount / 2) {
      findLargestLoop();
    }
  }

  private void findLargestLoop() {
    int[] size = new int[schedule.tours() + 1];
    for (int tour = 0; tour < size.length; tour++) {
      if (++size[swaps.loopOf(tour)] > size[swaps.loopOf(onLargest)]) {
        onLargest = tour;
      }
    }
    offLargest = all.only(schedule, tour -> !isOnLargest(tour));
    loopsAtLastCount = swaps.loops();
  }

  /**
   * Only a later finish can cost less than a period. Failing that, any swap that costs just one
   * period will do.
   */
  private @Nullable Swap cheapestPaid() {
    Swap best = cheapestWith(swaps.before(schedule.virtualTour()), ANY_TIME, paidWork);
    for (int place = 0; place < offLargest.count() && paidWork.remains(); place++) {
      if (best != null && best.time() <= schedule.period()) {
        break;
      }
      int tour = offLargest.tour(place);
      paidWork.spend(1);
      Swap swap = isOnLargest(tour) ? null : cheapestWith(tour, ANY_TIME, paidWork);
      best = swap != null && swap.isCheaperThan(best) ? swap : best;
    }
    return best;
  }

  /**
   * The tour's cheapest swap that adds at most so much time. It tries the departures from the
   * tour's arrival on, until they would lengthen its gap by more than the best swap costs.
   */
  private @Nullable Swap cheapestWith(int tour, long mostTime, SearchBudget work) {
    Departures others = isOnLargest(tour) ? offLargest : all;
    int ready = tour == schedule.virtualTour() ? schedule.start() : schedule.ready(tour);
    int[] runs = schedule.runsFrom(schedule.to(tour));
    long longestGap = swaps.gapAfter(tour) + mostTime;
    Swap best = null;
    int place = others.firstFrom(ready);
    work.spend(STEPS_PER_PRICE);
    for (int left = others.count(); left > 0; left--, place = others.after(place)) {
      long wait = schedule.between(ready, others.time(place));
      if (wait > longestGap) {
        break;
      }
      work.spend(1);
      boolean inTime = runs[others.camp(place)] <= wait;
      boolean worthAPeriod = wait + schedule.period() <= longestGap;
      if (inTime || worthAPeriod) {
        work.spend(STEPS_PER_PRICE);
        Swap swap = swaps.price(tour, swaps.before(others.tour(place)));
        if (swap != null && swap.time() <= mostTime && swap.isCheaperThan(best)) {
          best = swap;
          longestGap = swaps.gapAfter(tour) + Math.max(0, swap.time());
        }
      }
    }
    return best;
  }

  private boolean isOnLargest(int tour) {
    return swaps.loopOf(tour) == swaps.loopOf(onLargest);
  }
}
