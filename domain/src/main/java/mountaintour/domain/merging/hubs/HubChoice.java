package mountaintour.domain.merging.hubs;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import mountaintour.domain.search.SearchBudget;
import mountaintour.domain.structures.DisjointSets;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/**
 * An immutable partial solution in the search for the best camps at which to merge. The search
 * considers only <em>hubs</em>: camps that touch three or more loops.
 *
 * @param taken the hubs chosen so far, or null if there are none
 * @param saving the number of merges that the chosen hubs save, compared with joining two loops at
 *     a time
 * @param undecided the hubs that have been neither chosen nor ruled out
 */
record HubChoice(@Nullable Taken taken, int saving, Hubs undecided) {
  /**
   * An immutable linked list of the camps chosen for merges, most recent first. Different branches
   * of the search can share the earlier nodes without copying them.
   */
  record Taken(int camp, @Nullable Taken earlier) {}

  static HubChoice empty(Hubs hubs) {
    return new HubChoice(null, 0, hubs);
  }

  /**
   * Returns a copy of this partial solution in which more camps have been decided.
   *
   * @param toTake the camps at which to merge, in order, as indices into {@link #undecided}
   * @param toDrop the camps to rule out, also as indices into {@link #undecided}
   */
  HubChoice extend(int[] toTake, BitSet toDrop) {
    DisjointSets joined = new DisjointSets(undecided.loopCount());
    Taken list = taken;
    int saved = saving;
    for (int hub : toTake) {
      int joinCount = joined.uniteAll(undecided.loopsOf(hub));
      if (joinCount > 0) {
        list = new Taken(undecided.camp(hub), list);
        saved += joinCount - 1;
      }
    }
    return new HubChoice(list, saved, undecided.remaining(joined, toDrop));
  }

  void addCampsTo(IntList camps) {
    for (Taken node = taken; node != null; node = node.earlier()) {
      camps.add(node.camp());
    }
  }

  /**
   * Returns a copy of this partial solution with all the obvious decisions made. It repeatedly
   * takes the camps from {@link #findForced} and rules out the camps from {@link #findDominated},
   * neither of which can lose the optimum. It stops when no such camps remain, or when the budget
   * runs out.
   */
  HubChoice reduce(SearchBudget budget) {
    HubChoice choice = this;
    while (budget.canContinue()) {
      budget.spend(HubSearch.STEPS_PER_INCIDENCE * choice.undecided.incidenceCount());
      int[] forced = choice.findForced();
      BitSet dominated = forced.length == 0 ? choice.findDominated(budget) : new BitSet();
      if (forced.length == 0 && dominated.isEmpty()) {
        break;
      }
      choice = choice.extend(forced, dominated);
    }
    return choice;
  }

  /**
   * Completes this partial solution greedily, by always merging next at the camp that joins the
   * most loops.
   */
  HubChoice completeGreedily() {
    TreeMap<Integer, Deque<Integer>> bySize = new TreeMap<>();
    for (int hub = 0; hub < undecided.count(); hub++) {
      bySize.computeIfAbsent(undecided.loopsOf(hub).length, size -> new ArrayDeque<>()).add(hub);
    }
    DisjointSets joined = new DisjointSets(undecided.loopCount());
    IntList toTake = new IntList();
    while (!bySize.isEmpty()) {
      Map.Entry<Integer, Deque<Integer>> largest = bySize.pollLastEntry();
      for (int hub : largest.getValue()) {
        int[] loops = joined.roots(undecided.loopsOf(hub));
        if (loops.length == largest.getKey()) {
          joined.uniteAll(loops);
          toTake.add(hub);
        } else if (loops.length >= Hubs.MIN_LOOPS) {
          bySize.computeIfAbsent(loops.length, size -> new ArrayDeque<>()).add(hub);
        }
      }
    }
    return extend(toTake.toArray(), new BitSet());
  }

  /**
   * Returns the undecided hubs (camps that touch three or more loops) that are safe to take at
   * once. A hub is safe if one of its loops touches no other hub: a merge there is then useful
   * whichever other hubs are chosen.
   */
  private int[] findForced() {
    IntList forced = new IntList();
    for (int loop = 0; loop < undecided.loopCount(); loop++) {
      if (undecided.hubsOf(loop).length == 1) {
        forced.add(undecided.hubsOf(loop)[0]);
      }
    }
    return Arrays.stream(forced.toArray()).distinct().toArray();
  }

  /**
   * Returns the undecided hubs (camps that touch three or more loops) that are safe to rule out. A
   * hub can be ruled out if some other hub touches all the same loops, and possibly more. Of
   * several hubs with exactly the same loops, all but one are ruled out.
   */
  private BitSet findDominated(SearchBudget budget) {
    BitSet dominated = new BitSet();
    for (int hub = 0; hub < undecided.count() && budget.canContinue(); hub++) {
      int[] loops = undecided.loopsOf(hub);
      for (int other : undecided.hubsOf(undecided.rarestLoop(loops))) {
        if (other != hub && !dominated.get(other) && touchesAll(other, loops, budget)) {
          dominated.set(hub);
          break;
        }
      }
    }
    return dominated;
  }

  private boolean touchesAll(int hub, int[] loops, SearchBudget budget) {
    for (int loop : loops) {
      budget.spend(1);
      if (Arrays.binarySearch(undecided.hubsOf(loop), hub) < 0) {
        return false;
      }
    }
    return true;
  }
}
