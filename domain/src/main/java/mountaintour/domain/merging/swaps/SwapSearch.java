package mountaintour.domain.merging.swaps;

import java.util.function.Supplier;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.merging.Gaps;
import mountaintour.domain.merging.Loops;
import mountaintour.domain.merging.swaps.SwappablePairing.Swap;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.structures.DisjointSets;
import mountaintour.domain.structures.IntList;
import mountaintour.domain.structures.RadixSort;
import org.jspecify.annotations.Nullable;

/**
 * Joins the loops of a pairing into one route, when empty runs are allowed.
 *
 * <p>Two loops are joined by a <em>swap</em>, in which two tours exchange their next tours. For
 * example, suppose that tour A is followed by B on one loop, and C is followed by D on another.
 * After the swap, A is followed by D and C by B, and the two loops are one.
 *
 * <p>The search looks for swaps that add little or no time. It is a heuristic, so the route is not
 * always the fastest. The work limit bounds the running time.
 */
public final class SwapSearch {
  // The cost of evaluating a swap, where looking at a departure costs one step.
  private static final int STEPS_PER_EVALUATION = 16;
  private static final long FREE = 0;
  private static final long ANY_TIME = Long.MAX_VALUE / 2;

  private final TourGraph graph;
  private final SearchBudget freeBudget; // for the swaps before the first paid one
  private final SearchBudget paidBudget;
  private final Loops loops;
  private final SwappablePairing swaps;
  private final SortedDepartures allDepartures;
  // One loop usually has most tours, which need only be tried with the tours of other loops.
  private int tourOnLargestLoop;
  private SortedDepartures offLargestLoop; // refreshed when the number of loops halves
  private int loopCountAtRefresh;

  /**
   * The route that the search found.
   *
   * @param gaps the time that the route spends between tours
   * @param tourOrder supplies the tours in the order in which the route takes them, as a new array
   */
  public record Result(Gaps gaps, Supplier<int[]> tourOrder) {}

  private SwapSearch(TourGraph graph, int[] successors, long workLimit, Cancellation cancellation) {
    this.graph = graph;
    // Half of the work limit is for swaps that add no time, and half for swaps that do.
    freeBudget = new SearchBudget(workLimit / 2, cancellation);
    paidBudget = new SearchBudget(workLimit - workLimit / 2, cancellation);
    loops = Loops.ofCycles(successors.clone());
    swaps = new SwappablePairing(graph, successors, loops);
    allDepartures = SortedDepartures.ofAll(graph);
    offLargestLoop = allDepartures;
  }

  /**
   * Joins all loops of a pairing into one route, adding as little time as the search can manage.
   *
   * @param successors the tour that follows each tour, in the pairing with the least time between
   *     tours. One extra entry at the end holds the route's first tour.
   * @param workLimit the approximate maximum number of search steps
   */
  public static Result join(
      TourGraph graph, int[] successors, long workLimit, Cancellation cancellation) {
    SwapSearch search = new SwapSearch(graph, successors, workLimit, cancellation);
    int[] tours = search.sortToursByCamp();
    // Many swaps are free, because they use time that would be spent waiting anyway, such as
    // overnight. Make those first.
    search.joinNeighbours(tours, /* onlyFree= */ true);
    search.joinForFree();
    // Then make swaps that add as little time as possible. Each creates a long wait, which usually
    // makes more free swaps possible.
    search.joinByPaying();
    search.joinNeighbours(tours, /* onlyFree= */ false);
    boolean limitReached = search.freeBudget.wasExhausted() || search.paidBudget.wasExhausted();
    return new Result(search.swaps.gaps(limitReached), search.swaps::order);
  }

  /**
   * Returns all tours, sorted by the camp that they leave and then by departure time. The camps are
   * ordered so that each group of camps connected by empty runs stays together.
   */
  private int[] sortToursByCamp() {
    DisjointSets groups = graph.runGroups();
    int[] group = new int[graph.tourCount()];
    int[] camp = new int[group.length];
    int[] time = new int[group.length];
    for (int tour = 0; tour < group.length; tour++) {
      camp[tour] = graph.from(tour);
      group[tour] = groups.find(camp[tour]);
      time[tour] = graph.departure(tour);
    }
    return RadixSort.sortedIndices(group, camp, time);
  }

  /**
   * Joins loops quickly, without a search. If two neighbours in {@code tours} are on different
   * loops, their vehicles exchange those two departures, which joins the loops.
   *
   * @param tours all tours, sorted by camp and then by departure time
   * @param onlyFree whether to skip exchanges that add time or empty running. Pass false to join
   *     all remaining loops at any cost, once the work limit has been reached.
   */
  private void joinNeighbours(int[] tours, boolean onlyFree) {
    for (int i = 1; i < tours.length && loops.count() > 1; i++) {
      Swap swap = swaps.evaluate(swaps.predecessor(tours[i - 1]), swaps.predecessor(tours[i]));
      if (swap != null && (!onlyFree || (swap.addedTime() <= 0 && swap.addedRunning() <= 0))) {
        swaps.apply(swap);
      }
    }
  }

  /** Joins as many loops as possible without making the route slower. */
  private void joinForFree() {
    if (loops.count() == 1) {
      return;
    }
    findLargestLoop();
    // Tours outside the largest loop go first, so that each small loop can choose its best place.
    // Within each kind, tours with a longer gap after them go first, since a long gap has room for
    // the most loops.
    int[] onSmallLoop = new int[graph.tourCount() + 1];
    int[] gap = new int[onSmallLoop.length];
    for (int tour = 0; tour < gap.length; tour++) {
      onSmallLoop[tour] = isOnLargestLoop(tour) ? 0 : 1;
      gap[tour] = (int) Math.min(swaps.gapAfter(tour), Integer.MAX_VALUE);
    }
    int[] order = RadixSort.sortedIndices(onSmallLoop, gap);
    for (int i = order.length - 1; i >= 0 && shouldContinue(freeBudget); i--) {
      applyAndFillGaps(findBestSwap(order[i], FREE, freeBudget), freeBudget);
    }
  }

  private void joinByPaying() {
    while (shouldContinue(paidBudget)) {
      applyAndFillGaps(findPaidSwap(), paidBudget);
    }
  }

  private boolean shouldContinue(SearchBudget budget) {
    return loops.count() > 1 && budget.canContinue();
  }

  /**
   * Joins two loops by making the swap {@code first}, and then joins any further loops that now fit
   * in without adding time. Does nothing if {@code first} is null.
   */
  private void applyAndFillGaps(@Nullable Swap first, SearchBudget budget) {
    // A swap changes the waits after its two tours, and a longer wait may have room for another
    // loop. So after every swap, try both of its tours again.
    IntList untried = new IntList();
    apply(first, untried);
    while (untried.size() > 0 && shouldContinue(budget)) {
      apply(findBestSwap(untried.removeLast(), FREE, budget), untried);
    }
  }

  private void apply(@Nullable Swap swap, IntList changed) {
    if (swap == null) {
      return;
    }
    swaps.apply(swap);
    changed.add(swap.tour());
    changed.add(swap.other());
    if (loops.count() <= loopCountAtRefresh / 2) {
      findLargestLoop();
    }
  }

  private void findLargestLoop() {
    int[] size = new int[graph.tourCount() + 1];
    for (int tour = 0; tour < size.length; tour++) {
      if (++size[loops.loopOf(tour)] > size[loops.loopOf(tourOnLargestLoop)]) {
        tourOnLargestLoop = tour;
      }
    }
    offLargestLoop = allDepartures.filter(graph, tour -> !isOnLargestLoop(tour));
    loopCountAtRefresh = loops.count();
  }

  /**
   * Finds a cheap way to join two loops when no free way is left. Returns a swap (two tours that
   * exchange their next tours), or null if none is found.
   */
  private @Nullable Swap findPaidSwap() {
    // Only a swap with the route's last tour can cost less than a period, so try that tour first.
    // Failing that, accept the first swap that costs just one period.
    Swap best = findBestSwap(swaps.predecessor(graph.virtualTour()), ANY_TIME, paidBudget);
    for (int index = 0; index < offLargestLoop.count() && paidBudget.canContinue(); index++) {
      if (best != null && best.addedTime() <= graph.period()) {
        break;
      }
      int tour = offLargestLoop.tour(index);
      paidBudget.spend(1);
      Swap swap = isOnLargestLoop(tour) ? null : findBestSwap(tour, ANY_TIME, paidBudget);
      best = swap != null && swap.isCheaperThan(best) ? swap : best;
    }
    return best;
  }

  /**
   * Finds the cheapest way to join the loop of {@code tour} to another loop by a swap. In a swap,
   * {@code tour} and a tour of the other loop exchange their next tours.
   *
   * @param maxTime the most time that the swap may add to the route
   * @return the swap that adds the least time, or null if none is found
   */
  private @Nullable Swap findBestSwap(int tour, long maxTime, SearchBudget budget) {
    SortedDepartures others = isOnLargestLoop(tour) ? offLargestLoop : allDepartures;
    int ready = tour == graph.virtualTour() ? graph.start() : graph.readyTime(tour);
    int[] runs = graph.runTimesFrom(graph.to(tour));
    // Try the departures in order from the tour's arrival, until waiting for one would cost more
    // than the best swap so far. A free swap keeps or shortens the gap after at least one of its
    // two tours (Lin and Kernighan's gain criterion), so it is found by searching within that gap.
    long maxGap = swaps.gapAfter(tour) + maxTime;
    Swap best = null;
    int index = others.firstAtOrAfter(ready);
    budget.spend(STEPS_PER_EVALUATION);
    for (int left = others.count(); left > 0; left--, index = others.nextIndex(index)) {
      long wait = graph.timeUntil(ready, others.time(index));
      if (wait > maxGap) {
        break;
      }
      budget.spend(1);
      boolean inTime = runs[others.camp(index)] <= wait;
      boolean worthAPeriod = wait + graph.period() <= maxGap;
      if (inTime || worthAPeriod) {
        budget.spend(STEPS_PER_EVALUATION);
        Swap swap = swaps.evaluate(tour, swaps.predecessor(others.tour(index)));
        if (swap != null && swap.addedTime() <= maxTime && swap.isCheaperThan(best)) {
          best = swap;
          maxGap = swaps.gapAfter(tour) + Math.max(0, swap.addedTime());
        }
      }
    }
    return best;
  }

  private boolean isOnLargestLoop(int tour) {
    return loops.loopOf(tour) == loops.loopOf(tourOnLargestLoop);
  }
}
