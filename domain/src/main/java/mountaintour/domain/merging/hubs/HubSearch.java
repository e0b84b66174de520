package mountaintour.domain.merging.hubs;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.structures.IntList;

/**
 * Chooses the hubs that save the most merges. A hub is a camp that touches three or more loops, so
 * that one merge there does the work of several merges elsewhere.
 *
 * <p>The problem contains set cover, and is NP-hard. The search first applies reduction rules, and
 * splits the remaining hubs into connected components. In each component it starts from a greedy
 * choice, and runs a depth-first branch and bound with {@link SavingBound}. That takes exponential
 * time at worst, so the search returns its best choice so far when the budget runs out.
 */
public final class HubSearch {
  /**
   * The steps charged to the search budget, in each round of reduction, for each pair of a hub and
   * a loop that it touches. One round, with its share of the branching, makes about this many
   * passes over those pairs.
   */
  static final long STEPS_PER_INCIDENCE = 4;

  /**
   * The best choice of hubs that the search found.
   *
   * @param camps the camps at which to merge
   * @param savingBound an upper bound on the number of merges that any choice saves. If the search
   *     ran to its end, {@code camps} saves exactly this number.
   */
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

  /**
   * Searches one connected component by branch and bound, and adds the best camps found to {@code
   * camps}. Returns an upper bound on the number of merges that the component can save.
   */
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

  /**
   * Pushes two branches onto {@code pending}: one that takes a hub, which is explored first, and
   * one that rules the hub out. The hub is the largest one at the loop that has the fewest hubs.
   */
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
