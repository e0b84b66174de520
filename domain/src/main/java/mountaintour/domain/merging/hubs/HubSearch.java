package mountaintour.domain.merging.hubs;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.structures.IntList;

/**
 * Chooses the camps at which to merge, so that a route needs as few merges as possible. Only
 * <em>hubs</em> are considered, which are camps where three or more loops meet. One merge at a hub
 * does the work of several ordinary merges. For example, joining four loops takes three ordinary
 * merges, but only one at a hub where all four meet. That hub <em>saves</em> two merges.
 *
 * <p>The problem is NP-hard, since set cover is a special case, so the search can take exponential
 * time. If it reaches its work limit, it returns the choice that has saved the most merges so far.
 */
public final class HubSearch {
  /**
   * Converts the size of the problem into search steps, which count towards the work limit. Each
   * pass of the search is charged this many steps for every loop at every hub, because it reads
   * each of them about this many times.
   */
  static final long STEPS_PER_INCIDENCE = 4;

  /**
   * The outcome of the search: where to merge, and how many merges could be saved at best.
   *
   * @param camps the camps at which to merge
   * @param savingBound an upper bound on the number of merges that hubs can save. The chosen camps
   *     save exactly this many, unless the search reached its work limit.
   */
  public record Result(IntList camps, int savingBound) {}

  private HubSearch() {}

  public static Result maximizeSaving(Hubs hubs, SearchBudget budget) {
    IntList camps = new IntList();

    // Make the obvious decisions first. Then split the remaining hubs into groups that share no
    // loops, and search each group separately.
    HubChoice certain = HubChoice.empty(hubs).reduce(budget);
    certain.addCampsTo(camps);
    int savingBound = certain.saving();
    for (Hubs component : certain.undecided().components()) {
      savingBound += searchComponent(component, budget, camps);
    }
    return new Result(camps, savingBound);
  }

  /**
   * Chooses the hubs in {@code component} that save the most merges. A hub is a camp where three or
   * more loops meet, so one merge there does the work of several.
   *
   * @param component a group of hubs that shares no loop with any other group
   * @param camps receives the chosen hubs
   * @return an upper bound on the number of merges that this group can save
   */
  private static int searchComponent(Hubs component, SearchBudget budget, IntList camps) {
    // Start from a greedy choice, and improve on it by depth-first branch and bound.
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
