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
 * Step 3 of the solver: chooses the cheapest way to join all {@link Loops} into one route. There
 * are two ways to join loops.
 *
 * <ul>
 *   <li>A <em>merge</em> waits one extra period at a camp, and joins all loops that touch the camp.
 *   <li>A later {@link Finish} (the arrival at the base that ends the route) joins loops that touch
 *       the base, and costs less than a period.
 * </ul>
 *
 * <p>A merge costs more than any finish, so the search first minimises the number of merges. It
 * counts them for the latest finish, which needs the fewest. It then finds, by binary search, the
 * earliest finish that needs the same number.
 *
 * <p>If no camp touches more than two loops, every merge joins exactly two, and one greedy pass
 * over the camps is optimal. Choosing among camps that touch three or more loops is NP-hard, and is
 * left to {@link HubSearch}.
 */
public final class MergeSearch {
  private static final int IMPOSSIBLE = Integer.MAX_VALUE;

  private final TourGraph graph;
  private final Loops loops;
  private final SearchBudget budget;
  private final Cancellation cancellation;

  /**
   * The result of trying to join all loops for one particular choice of the route's last tour.
   *
   * @param camps the camps at which to merge
   * @param count the number of merges, or {@code IMPOSSIBLE} if merges cannot join all the loops
   * @param lowerBound a proven lower bound on the number of merges for that last tour
   */
  private record Attempt(IntList camps, int count, int lowerBound) {}

  public MergeSearch(TourGraph graph, Loops loops, long workLimit, Cancellation cancellation) {
    this.graph = graph;
    this.loops = loops;
    this.budget = new SearchBudget(workLimit, cancellation);
    this.cancellation = cancellation;
  }

  /**
   * Finds the fewest merges that join all loops into one route. Among the routes with that many
   * merges, chooses the one that ends earliest.
   *
   * @param candidates the arrivals at the base with which the route could end, earliest first
   */
  public Merges findFewest(List<Finish> candidates) {
    List<Finish> finishes = firstOfEachLoop(candidates);
    Attempt best = joinAllLoops(finishes);
    int minMergeCount = best.lowerBound();
    int earliestPossible = 0; // every earlier finish is proven to need more than minMergeCount
    int low = 0;
    int high = finishes.size() - 1;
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
   * Filters the arrivals with which the route could end, keeping only the earliest arrival of each
   * loop. Ending with a later arrival of the same loop would add waiting without joining any more
   * loops.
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
   * Joins all loops into one route, and returns the merges that this took. The loops of {@code
   * finishes} are joined at the base, without a merge. The other loops are joined by merges, first
   * at camps that touch three or more loops, and then at any camps.
   *
   * @param finishes arrivals at the base, the last of which ends the route
   */
  private Attempt joinAllLoops(List<Finish> finishes) {
    cancellation.check();
    Loops joined = loops.copy();
    for (Finish finish : finishes) {
      joined.join(finishes.get(0).tour(), finish.tour());
    }
    IntList camps = new IntList();
    int pairwiseMergeCount = joined.count() - 1;
    int savingBound = mergeAtHubs(joined, camps);
    mergeAnywhere(joined, camps);
    return joined.count() == 1
        ? new Attempt(camps, camps.size(), pairwiseMergeCount - savingBound)
        : new Attempt(camps, IMPOSSIBLE, IMPOSSIBLE);
  }

  /**
   * Chooses the best hubs (camps that touch three or more loops), joins their loops in {@code
   * joined}, and adds the chosen hubs to {@code camps}.
   *
   * @return an upper bound on the number of merges that any choice of hubs can save, compared with
   *     joining two loops at a time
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
