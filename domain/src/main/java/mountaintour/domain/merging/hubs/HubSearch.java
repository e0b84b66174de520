package mountaintour.domain.merging.hubs;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.structures.IntList;

/**
 * Finds the hubs that save the most merges: reductions, a greedy start, then depth-first branch and
 * bound in each connected part. Exponential at worst, so it stops when the work runs out.
 */
public final class HubSearch {
  /** The passes over the hubs that one round of reduction, with its share of a branch, makes. */
  static final long STEPS_PER_INCIDENCE = 4;

  /** The camps to merge at, and a bound on the saving that they reach if the search finished. */
  public record Result(IntList camps, int savingBound) {}

  private HubSearch() {}

  public static Result maximizeSaving(Hubs hubs, SearchBudget budget) {
    IntList camps = new IntList();

    HubChoice certain = HubChoice.empty(hubs).reduce(budget);
    certain.addCampsTo(camps);
    int savingBound = certain.saving();
    for (Hubs component : certain.undecided().components()) {
      savingBound += searchComponent(component, budget, camps);
    }
    return new Result(camps, savingBound);
  }

  /** Adds the best camps found in one part, and returns the bound on their saving. */
  private static int searchComponent(Hubs component, SearchBudget budget, IntList camps) {
    int bound = SavingBound.of(component);
    HubChoice best = HubChoice.empty(component).completeGreedily();
    Deque<HubChoice> pending = new ArrayDeque<>();
    pending.push(HubChoice.empty(component));
    while (!pending.isEmpty() && best.saving() < bound && budget.canContinue()) {
      HubChoice choice = pending.pop().reduce(budget);
      if (choice.saving() + SavingBound.of(choice.undecided()) <= best.saving()) {
        continue;
      }
      if (choice.undecided().count() == 0) {
        best = choice;
      } else {
        branch(choice, pending);
      }
    }
    best.addCampsTo(camps);
    return pending.isEmpty() ? best.saving() : bound;
  }

  /** Branches on the largest hub of the loop with the fewest, taking it first. */
  private static void branch(HubChoice choice, Deque<HubChoice> pending) {
    Hubs undecided = choice.undecided();
    int[] allLoops = IntStream.range(0, undecided.loopCount()).toArray();
    int hub = undecided.largestHubAt(undecided.rarestLoop(allLoops));
    BitSet toDrop = new BitSet();
    toDrop.set(hub);
    pending.push(choice.extend(new int[0], toDrop));
    pending.push(choice.extend(new int[] {hub}, toDrop));
  }
}
