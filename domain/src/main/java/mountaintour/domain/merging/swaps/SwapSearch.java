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
 * Joins the loops of a pairing into one route when empty runs are allowed. A <em>swap</em>
 * exchanges the successors of two tours on different loops, which joins the two loops.
 *
 * <p>A swap usually adds no time, because vehicles stand idle overnight, so the search makes such
 * free swaps first. When none is left, it pays for a cheap swap, and fills the long wait that
 * results with more loops for free. This is a heuristic, so the route may be slower than the lower
 * bound that the pairing gives. The work limit bounds the running time.
 *
 * <p>In a free swap, the gap after at least one of the two tours does not grow (Lin and Kernighan's
 * gain criterion). So each tour needs to be tried only with the departures that lie within its own
 * gap.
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
   * The route that the swaps produced.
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
   * Joins all loops of a pairing into one route.
   *
   * @param successors the tour that follows each tour in an optimal pairing, including the entry
   *     for {@link TourGraph#virtualTour}
   * @param workLimit the approximate maximum number of steps, half for free swaps and half for paid
   *     swaps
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
   * Returns all tours, sorted by the camp that they leave and then by departure time. Camps that
   * empty runs connect are adjacent in the order.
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
   * Tries a swap for each two consecutive departures in {@code tours}, by exchanging the tours that
   * precede them. The free swaps join loops that wait at a camp at the same time. With {@code
   * onlyFree} false, this joins all remaining loops, so it completes the route when the work limit
   * is reached.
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
   * Makes the best swap that adds no time for each tour in turn. Tours outside the largest loop go
   * first, so that each small loop can choose its best place. Then tours with longer gaps go first,
   * since a long gap has room for the most loops.
   */
  private void joinForFree() {
    if (loops.count() == 1) {
      return;
    }
    findLargestLoop();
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
   * Applies the swap {@code first}, if it is not null. Then looks for free swaps in the two gaps
   * that the swap changed, and so on for each further swap.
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
   * Finds a cheap swap that adds time, or returns null if none is found. Only a swap that ends the
   * route later can cost less than a period, so those are tried first. Otherwise, the first swap
   * that costs just one period is taken.
   */
  private @Nullable Swap findPaidSwap() {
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
   * Finds the cheapest swap of successors between {@code tour} and a tour on another loop, or
   * returns null if every swap adds more than {@code maxTime}. Departures are tried in order from
   * the tour's arrival, until waiting for one would cost more than the best swap so far.
   */
  private @Nullable Swap findBestSwap(int tour, long maxTime, SearchBudget budget) {
    SortedDepartures others = isOnLargestLoop(tour) ? offLargestLoop : allDepartures;
    int ready = tour == graph.virtualTour() ? graph.start() : graph.readyTime(tour);
    int[] runs = graph.runTimesFrom(graph.to(tour));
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
