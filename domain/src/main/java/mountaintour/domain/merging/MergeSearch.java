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
 *   <li>A <em>merge</em> spends one extra period waiting at a camp, and joins all loops that touch
 *       the camp.
 *   <li>A later {@link Finish} ends the route with another arrival at the base. It joins loops that
 *       touch the base, and costs less than a period.
 * </ul>
 *
 * <p>So the number of merges matters most, and the latest finish needs the fewest. The search
 * counts the merges for that finish, and then bisects for the earliest finish that needs no more.
 *
 * <p>If no camp touches more than two loops, as in the contest, every merge joins exactly two. Any
 * spanning tree of the loops is then optimal, and one pass over the camps finds one. A camp that
 * touches more loops is a <em>hub</em>. Choosing among hubs is NP-hard, and is left to {@link
 * HubSearch}.
 */
public final class MergeSearch {
  private static final int IMPOSSIBLE = Integer.MAX_VALUE;

  private final TourGraph graph;
  private final Loops loops;
  private final SearchBudget budget;
  private final Cancellation cancellation;

  /**
   * The merges that were found for one choice of finish.
   *
   * @param camps the camps at which to merge
   * @param count the number of merges, or {@code IMPOSSIBLE} if merges cannot join all the loops
   * @param lowerBound a proven lower bound on the number of merges with this finish
   */
  private record Attempt(IntList camps, int count, int lowerBound) {}

  public MergeSearch(TourGraph graph, Loops loops, long workLimit, Cancellation cancellation) {
    this.graph = graph;
    this.loops = loops;
    this.budget = new SearchBudget(workLimit, cancellation);
    this.cancellation = cancellation;
  }

  /**
   * Finds the fewest merges that join all loops, and the earliest finish that needs no more merges.
   *
   * @param candidates the possible finishes, in order of delay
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
   * Returns the earliest finish on each loop. A later finish on the same loop joins nothing new.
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
   * Joins the loops for a route that ends with the last of {@code finishes}: first at the base,
   * then by merges at the best hubs, and then by merges at any other camps.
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
   * Merges at the best hubs, and adds their camps to {@code camps}.
   *
   * @return an upper bound on the merges that hubs can save, compared with joining two loops at a
   *     time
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

  /** Merges at each camp in turn that touches separate loops, until only one loop is left. */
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
   * Joins all loops that touch {@code camp}. If any were separate, adds the camp to {@code camps}.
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
