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
 * Joins the loops of a pairing into one route when empty runs are allowed. It does so by
 * <em>swaps</em>: two tours on different loops exchange their next tours, which joins the two
 * loops.
 *
 * <p>Many swaps add no time, because they use time that would be spent waiting anyway, such as
 * overnight. The search makes these free swaps first. When none is left, it makes a swap that adds
 * as little time as it can find. That swap creates a long wait, which usually makes more free swaps
 * possible.
 *
 * <p>This is a heuristic, so the route is not always the fastest. The work limit bounds the running
 * time.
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
    freeBudget = new SearchBudget(workLimit / 2, cancellation);
    paidBudget = new SearchBudget(workLimit - workLimit / 2, cancellation);
    loops = Loops.ofCycles(successors.clone());
    swaps = new SwappablePairing(graph, successors, loops);
    allDepartures = SortedDepartures.ofAll(graph);
    offLargestLoop = allDepartures;
  }

  /**
   * Joins all loops of a pairing into one route, by repeatedly letting two tours on different loops
   * exchange their next tours.
   *
   * @param successors the tour that follows each tour in an optimal pairing. The last entry is for
   *     {@link TourGraph#virtualTour}, and holds the route's first tour.
   * @param workLimit the approximate maximum number of search steps. Half are for finding exchanges
   *     that add no time, and half for exchanges that do.
   */
  public static Result join(
      TourGraph graph, int[] successors, long workLimit, Cancellation cancellation) {
    SwapSearch search = new SwapSearch(graph, successors, workLimit, cancellation);
    int[] tours = search.sortToursByCamp();
    search.joinNeighbours(tours, /* onlyFree= */ true);
    search.joinForFree();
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
   * Joins loops whose departures are close together. Wherever two consecutive entries of {@code
   * tours} are on different loops, their two vehicles exchange those departures.
   *
   * @param tours all tours, sorted by camp and then by departure time
   * @param onlyFree if true, makes only the exchanges that add neither time nor empty running, such
   *     as between two loops that wait at a camp together. If false, joins all remaining loops at
   *     any cost, which completes the route after the work limit is reached.
   */
  private void joinNeighbours(int[] tours, boolean onlyFree) {
    for (int i = 1; i < tours.length && loops.count() > 1; i++) {
      Swap swap = swaps.evaluate(swaps.predecessor(tours[i - 1]), swaps.predecessor(tours[i]));
      if (swap != null && (!onlyFree || (swap.addedTime() <= 0 && swap.addedRunning() <= 0))) {
        swaps.apply(swap);
      }
    }
  }

  /**
   * Joins as many loops as possible without making the route slower. For each tour in turn, looks
   * for a tour on another loop with which it can exchange next tours at no cost in time.
   */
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
   * Joins two loops by applying {@code first}, unless it is null. A swap changes the idle time
   * after its two tours, which may make room for other loops. This method therefore goes on to
   * apply any swaps of those tours that add no time, and repeats that for each swap it applies.
   */
  private void applyAndFillGaps(@Nullable Swap first, SearchBudget budget) {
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
   * Finds the tour on another loop with which {@code tour} can exchange next tours most cheaply,
   * and returns that swap. Returns null if no swap is found that adds at most {@code maxTime} to
   * the route.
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
