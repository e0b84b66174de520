package mountaintour.domain.merging;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.graph.SearchBudget;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.ToursByCamp;
import mountaintour.domain.merging.hubs.HubSearch;
import mountaintour.domain.merging.hubs.Hubs;
import mountaintour.domain.pairing.Finish;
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

  private final TourGraph schedule;
  private final Loops loops;
  private final SearchBudget budget;

  /** Merges found for one finish, how many they are, and how few might do. */
  private record Attempt(IntList camps, int count, int atLeast) {}

  public MergeSearch(TourGraph schedule, Loops loops, long workLimit) {
    this.schedule = schedule;
    this.loops = loops;
    this.budget = new SearchBudget(schedule, workLimit);
  }

  public Merges fewest(List<Finish> candidates) {
    List<Finish> finishes = firstOfEachLoop(candidates);
    Attempt best = attempt(finishes);
    int fewestPossible = best.atLeast();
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
        if (attempt.atLeast() > fewestPossible) {
          earliestPossible = low;
        }
      }
    }
    long bound = finishes.get(earliestPossible).delay() + (long) schedule.period() * fewestPossible;
    return new Merges(finishes.subList(0, high + 1), best.camps(), bound, budget.hasRefused());
  }

  private List<Finish> firstOfEachLoop(List<Finish> candidates) {
    DisjointSets joined = loops.unmerged();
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
    schedule.checkpoint();
    DisjointSets joined = loops.unmerged();
    for (Finish finish : finishes) {
      join(joined, finishes.get(0).tour(), finish.tour());
    }
    IntList camps = new IntList();
    int needed = joined.count() - 1;
    if (needed == 0) {
      return new Attempt(camps, 0, 0);
    }
    int savingAtMost =
        schedule.byCamp().busiest() < Hubs.LEAST_SIZE ? 0 : mergeAtHubs(joined, camps);
    mergeAnywhere(joined, camps);
    return joined.count() == 1
        ? new Attempt(camps, camps.size(), needed - savingAtMost)
        : new Attempt(camps, IMPOSSIBLE, IMPOSSIBLE);
  }

  /** Gives a bound on what any choice of hubs saves. */
  private int mergeAtHubs(DisjointSets joined, IntList camps) {
    HubSearch.Result hubs = HubSearch.mostSaving(hubs(joined), budget);
    for (int camp : hubs.camps().toArray()) {
      merge(camp, joined, camps);
    }
    return hubs.savingAtMost();
  }

  private void mergeAnywhere(DisjointSets joined, IntList camps) {
    for (int camp = 0; camp < schedule.camps() && joined.count() > 1; camp++) {
      merge(camp, joined, camps);
    }
  }

  private Hubs hubs(DisjointSets joined) {
    ToursByCamp byCamp = schedule.byCamp();
    Hubs.Builder hubs = new Hubs.Builder();
    for (int camp = 0; camp < schedule.camps(); camp++) {
      int first = byCamp.first(camp);
      int arrivals = byCamp.first(camp + 1) - first;
      if (arrivals >= Hubs.LEAST_SIZE && camp != schedule.base()) {
        int[] elements = new int[arrivals];
        for (int i = 0; i < arrivals; i++) {
          elements[i] = loops.element(byCamp.arriving(first + i));
        }
        hubs.add(camp, joined.roots(elements));
      }
    }
    return hubs.build();
  }

  private void merge(int camp, DisjointSets joined, IntList camps) {
    if (camp == schedule.base()) {
      return;
    }
    ToursByCamp byCamp = schedule.byCamp();
    int before = joined.count();
    for (int slot = byCamp.first(camp) + 1; slot < byCamp.first(camp + 1); slot++) {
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
