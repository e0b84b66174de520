package mountaintour.domain.merging.hubs;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import mountaintour.domain.graph.SearchBudget;
import mountaintour.domain.structures.IntList;

/**
 * Finds the hubs that save the most merges: reductions, a greedy start, then depth-first branch and
 * bound in each connected part. Exponential at worst, so it stops when the work runs out.
 */
public final class HubSearch {
  /** The passes over the hubs that one round of reduction, with its share of a branch, makes. */
  static final long STEPS_PER_TOUCH = 4;

  /** The camps to merge at, and a bound on the saving that they reach if the search finished. */
  public record Result(IntList camps, int savingAtMost) {}

  private HubSearch() {}

  public static Result mostSaving(Hubs hubs, SearchBudget budget) {
    IntList camps = new IntList();

    HubChoice certain = HubChoice.none(hubs).reduced(budget);
    certain.addCampsTo(camps);
    int savingAtMost = certain.saving();
    for (Hubs part : certain.open().parts()) {
      savingAtMost += search(part, budget, camps);
    }
    return new Result(camps, savingAtMost);
  }

  /** Adds the best camps found in one part, and returns the bound on their saving. */
  private static int search(Hubs part, SearchBudget budget, IntList camps) {
    int bound = SavingBound.of(part);
    HubChoice best = HubChoice.none(part).greedy();
    Deque<HubChoice> pending = new ArrayDeque<>();
    pending.push(HubChoice.none(part));
    while (!pending.isEmpty() && best.saving() < bound && budget.remains()) {
      HubChoice choice = pending.pop().reduced(budget);
      if (choice.saving() + SavingBound.of(choice.open()) <= best.saving()) {
        continue;
      }
      if (choice.open().count() == 0) {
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
    Hubs open = choice.open();
    int hub = open.largestAt(open.rarest(IntStream.range(0, open.loops()).toArray()));
    BitSet drop = new BitSet();
    drop.set(hub);
    pending.push(choice.after(new int[0], drop));
    pending.push(choice.after(new int[] {hub}, drop));
  }
}
