package mountaintour.domain.merging.hubs;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.structures.IntList;

/**
 * Chooses the hubs that save the most merges. A <em>hub</em> is a camp that touches three or more
 * loops, so one merge there does the work of several merges elsewhere.
 *
 * <p>The problem is NP-hard, since set cover is a special case. The search first makes all the
 * obvious decisions, and splits the remaining hubs into groups that share no loops. For each group,
 * it starts from a greedy choice and improves on it by depth-first branch and bound, using {@link
 * SavingBound}. That takes exponential time at worst, so the search returns its best choice so far
 * when its budget of steps runs out.
 */
public final class HubSearch {
  /**
   * The number of steps that each round of {@link HubChoice#reduce} charges to the search budget,
   * per (camp, loop) pair in the problem. A round, together with the branching around it, reads
   * each pair about this many times.
   */
  static final long STEPS_PER_INCIDENCE = 4;

  /**
   * The best camps for merging that the search found.
   *
   * @param camps the camps at which to merge
   * @param savingBound an upper bound on the number of merges that any choice of camps saves,
   *     compared with joining two loops at a time. If the search was not cut short, {@code camps}
   *     reaches this bound.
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
   * Finds the best camps at which to merge within one independent group of camps and loops, by
   * branch and bound, and adds those camps to {@code camps}.
   *
   * @return an upper bound on the number of merges that can be saved in this group, compared with
   *     joining two loops at a time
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
   * Picks one undecided camp, and pushes two branches of the search onto {@code pending}: one that
   * merges at the camp, and one that does not. The branch that merges is explored first.
   */
  private static void branch(HubChoice choice, Deque<HubChoice> pending) {
    Hubs undecided = choice.undecided();
    // Take the loop that touches the fewest hubs, and branch on the largest of those hubs.
    int[] allLoops = IntStream.range(0, undecided.loopCount()).toArray();
    int hub = undecided.largestHubAt(undecided.rarestLoop(allLoops));
    BitSet toDrop = new BitSet();
    toDrop.set(hub);
    pending.push(choice.extend(new int[0], toDrop));
    pending.push(choice.extend(new int[] {hub}, toDrop));
  }
}
