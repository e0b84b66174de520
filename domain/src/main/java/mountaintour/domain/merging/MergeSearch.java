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
import mountaintour.domain.structures.DisjointSets;
import mountaintour.domain.structures.IntList;

/**
 * Chooses the finish and the fewest merge camps that join all loops.
 *
 * <p>A later finish joins more loops at the base for less than one merge costs. So the last finish
 * needs the fewest merges, the best is the earliest that needs no more, and bisection finds it.
 */
public final class MergeSearch {
  private static final int IMPOSSIBLE = Integer.MAX_VALUE;

  private final TourGraph graph;
  private final Cancellation cancellation;
  private final Loops loops;
  private final SearchBudget budget;

  /** Merges found for one finish, how many they are, and how few might do. */
  private record Attempt(IntList camps, int count, int lowerBound) {}

  public MergeSearch(TourGraph graph, Loops loops, long workLimit, Cancellation cancellation) {
    this.graph = graph;
    this.cancellation = cancellation;
    this.loops = loops;
    this.budget = new SearchBudget(workLimit, cancellation);
  }

  public Merges findFewest(List<Finish> candidates) {
    List<Finish> finishes = firstOfEachLoop(candidates);
    Attempt best = attempt(finishes);
    int minMergeCount = best.lowerBound();
    int earliestPossible = 0;
    int low = 0;
    int high = finishes.size() - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      Attempt attempt = attempt(finishes.subList(0, middle + 1));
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

  private List<Finish> firstOfEachLoop(List<Finish> candidates) {
    DisjointSets joined = loops.newPartition();
    List<Finish> finishes = new ArrayList<>();
    for (Finish finish : candidates) {
      if (finishes.isEmpty() || join(joined, finishes.get(0).tour(), finish.tour())) {
        finishes.add(finish);
      }
    }
    return finishes;
  }

  /** Takes the hubs that save most, then any camp that still joins something. */
  private Attempt attempt(List<Finish> finishes) {
    cancellation.check();
    DisjointSets joined = loops.newPartition();
    for (Finish finish : finishes) {
      join(joined, finishes.get(0).tour(), finish.tour());
    }
    IntList camps = new IntList();
    int pairwiseMergeCount = joined.count() - 1;
    if (pairwiseMergeCount == 0) {
      return new Attempt(camps, 0, 0);
    }
    int savingBound = graph.byCamp().maxDegree() < Hubs.MIN_LOOPS ? 0 : mergeAtHubs(joined, camps);
    mergeAnywhere(joined, camps);
    return joined.count() == 1
        ? new Attempt(camps, camps.size(), pairwiseMergeCount - savingBound)
        : new Attempt(camps, IMPOSSIBLE, IMPOSSIBLE);
  }

  /** Gives a bound on what any choice of hubs saves. */
  private int mergeAtHubs(DisjointSets joined, IntList camps) {
    HubSearch.Result hubs = HubSearch.maximizeSaving(findHubs(joined), budget);
    for (int camp : hubs.camps().toArray()) {
      mergeAt(camp, joined, camps);
    }
    return hubs.savingBound();
  }

  private void mergeAnywhere(DisjointSets joined, IntList camps) {
    for (int camp = 0; camp < graph.campCount() && joined.count() > 1; camp++) {
      mergeAt(camp, joined, camps);
    }
  }

  private Hubs findHubs(DisjointSets joined) {
    ToursByCamp byCamp = graph.byCamp();
    Hubs.Builder hubs = new Hubs.Builder();
    for (int camp = 0; camp < graph.campCount(); camp++) {
      int first = byCamp.firstSlot(camp);
      int arrivalCount = byCamp.firstSlot(camp + 1) - first;
      if (arrivalCount >= Hubs.MIN_LOOPS && camp != graph.base()) {
        int[] elements = new int[arrivalCount];
        for (int i = 0; i < arrivalCount; i++) {
          elements[i] = loops.element(byCamp.arriving(first + i));
        }
        hubs.add(camp, joined.roots(elements));
      }
    }
    return hubs.build();
  }

  private void mergeAt(int camp, DisjointSets joined, IntList camps) {
    if (camp == graph.base()) {
      return;
    }
    ToursByCamp byCamp = graph.byCamp();
    int before = joined.count();
    for (int slot = byCamp.firstSlot(camp) + 1; slot < byCamp.firstSlot(camp + 1); slot++) {
      join(joined, byCamp.arriving(slot - 1), byCamp.arriving(slot));
    }
    if (joined.count() < before) {
      camps.add(camp);
    }
  }

  private boolean join(DisjointSets joined, int tour, int other) {
    return joined.unite(loops.element(tour), loops.element(other));
  }
}
