package mountaintour.domain.merging;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.ToursByCamp;
import mountaintour.domain.merging.hubs.HubSearch;
import mountaintour.domain.merging.hubs.Hubs;
import mountaintour.domain.pairing.Finish;
import mountaintour.domain.search.Cancellation;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.structures.IntList;

/**
 * Step 3 of the solver: chooses how to join all {@link Loops} into one route with the least extra
 * waiting. There are two ways to join loops:
 *
 * <ul>
 *   <li>A <em>merge</em> joins all loops that pass through one camp. It adds one period of waiting.
 *   <li>Ending the route with a later tour can join loops that pass through the base. It adds less
 *       than a period. Each possible last tour is called a {@link Finish}.
 * </ul>
 *
 * <p>Merges cost more, so the search first finds the fewest merges. It then ends the route as early
 * as it can without needing another merge.
 */
public final class MergeSearch {
  private static final int IMPOSSIBLE = Integer.MAX_VALUE;

  private final TourGraph graph;
  private final Loops loops;
  private final SearchBudget budget;
  private final Cancellation cancellation;

  /**
   * The merges that are needed if the route ends with one particular tour.
   *
   * @param camps the camps at which to merge
   * @param count the number of merges, or {@code IMPOSSIBLE} if merges cannot join all the loops
   * @param lowerBound a proven lower bound on the number of merges, if the route ends with that
   *     tour
   */
  private record Attempt(IntList camps, int count, int lowerBound) {}

  public MergeSearch(TourGraph graph, Loops loops, long workLimit, Cancellation cancellation) {
    this.graph = graph;
    this.loops = loops;
    this.budget = new SearchBudget(workLimit, cancellation);
    this.cancellation = cancellation;
  }

  /**
   * Finds the fewest merges that join all loops into one route, and chooses the route's last tour.
   * If several last tours need equally few merges, the earliest is chosen.
   *
   * @param candidates the tours with which the route could end, earliest first
   */
  public Merges findFewest(List<Finish> candidates) {
    List<Finish> finishes = firstOfEachLoop(candidates);
    // The latest finish joins the most loops at the base, so it needs the fewest merges.
    Attempt best = joinAllLoops(finishes);
    int minMergeCount = best.lowerBound();
    int earliestPossible = 0; // every earlier finish is proven to need more than minMergeCount
    int low = 0;
    int high = finishes.size() - 1;
    // Find, by binary search, the earliest finish that needs no more merges than the latest.
    while (low < high) {
      int middle = (low + high) / 2;
      Attempt attempt = joinAllLoops(finishes.subList(0, middle + 1));
      if (attempt.count() <= best.count()) {
        best = attempt;
        high = middle;
      } else {
        low = middle + 1;
        if (attempt.lowerBound() > minMergeCount) {
          earliestPossible = low;
        }
      }
    }
    long bound = finishes.get(earliestPossible).delay() + (long) graph.period() * minMergeCount;
    return new Merges(finishes.subList(0, high + 1), best.camps(), bound, budget.wasExhausted());
  }

  /**
   * Returns the possible last tours that are worth trying, which are the earliest candidate on each
   * loop. A later candidate on the same loop would add waiting without joining any more loops.
   */
  private List<Finish> firstOfEachLoop(List<Finish> candidates) {
    Loops joined = loops.copy();
    List<Finish> finishes = new ArrayList<>();
    for (Finish finish : candidates) {
      if (finishes.isEmpty() || joined.join(finishes.get(0).tour(), finish.tour())) {
        finishes.add(finish);
      }
    }
    return finishes;
  }

  /**
   * Finds merges that join all loops into one route.
   *
   * @param finishes tours that arrive at the base. Their loops are joined there, and need no merge.
   *     The last of these tours ends the route.
   */
  private Attempt joinAllLoops(List<Finish> finishes) {
    cancellation.check();
    Loops joined = loops.copy();
    for (Finish finish : finishes) {
      joined.join(finishes.get(0).tour(), finish.tour());
    }
    IntList camps = new IntList();
    int pairwiseMergeCount = joined.count() - 1;
    // Choosing among camps with three or more loops is NP-hard, and is left to HubSearch. A merge
    // at any other camp joins just two loops, so one greedy pass over those camps is optimal.
    int savingBound = mergeAtHubs(joined, camps);
    mergeAnywhere(joined, camps);
    return joined.count() == 1
        ? new Attempt(camps, camps.size(), pairwiseMergeCount - savingBound)
        : new Attempt(camps, IMPOSSIBLE, IMPOSSIBLE);
  }

  /**
   * Saves as many merges as possible by merging at hubs. A hub is a camp where three or more loops
   * meet, so one merge there does the work of several ordinary merges.
   *
   * @param joined the loops, which this method joins at the chosen hubs
   * @param camps receives the chosen hubs
   * @return an upper bound on the number of merges that hubs can save
   */
  private int mergeAtHubs(Loops joined, IntList camps) {
    if (joined.count() == 1 || graph.byCamp().maxDegree() < Hubs.MIN_LOOPS) {
      return 0;
    }
    HubSearch.Result best = HubSearch.maximizeSaving(findHubs(joined), budget);
    for (int camp : best.camps().toArray()) {
      mergeAt(camp, joined, camps);
    }
    return best.savingBound();
  }

  /**
   * Goes through the camps in order, and merges wherever a camp touches loops that are still
   * separate, until only one loop is left. Adds the camp of each merge to {@code camps}.
   */
  private void mergeAnywhere(Loops joined, IntList camps) {
    for (int camp = 0; camp < graph.campCount() && joined.count() > 1; camp++) {
      if (camp != graph.base()) { // a later finish joins the same loops for less
        mergeAt(camp, joined, camps);
      }
    }
  }

  private Hubs findHubs(Loops joined) {
    Hubs.Builder hubs = new Hubs.Builder();
    for (int camp = 0; camp < graph.campCount(); camp++) {
      if (graph.byCamp().degree(camp) >= Hubs.MIN_LOOPS && camp != graph.base()) {
        hubs.add(camp, joined.loopsArrivingAt(camp, graph.byCamp()));
      }
    }
    return hubs.build();
  }

  /**
   * Joins all loops that touch {@code camp}. If there was more than one such loop, this counts as a
   * merge, and the camp is added to {@code camps}.
   */
  private void mergeAt(int camp, Loops joined, IntList camps) {
    ToursByCamp byCamp = graph.byCamp();
    int countBefore = joined.count();
    for (int slot = byCamp.firstSlot(camp) + 1; slot < byCamp.firstSlot(camp + 1); slot++) {
      joined.join(byCamp.arriving(slot - 1), byCamp.arriving(slot));
    }
    if (joined.count() < countBefore) {
      camps.add(camp);
    }
  }
}
