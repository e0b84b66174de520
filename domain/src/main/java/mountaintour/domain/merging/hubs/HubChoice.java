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
 * An immutable, partly made choice of the camps at which to merge. Only <em>hubs</em> are
 * considered, which are camps where three or more loops meet.
 *
 * @param taken the hubs chosen so far, or null if there are none
 * @param saving how many merges the chosen hubs save. For example, one merge that joins four loops
 *     replaces three ordinary merges, and so saves two.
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
   * Returns a copy in which the obvious decisions have been made, so that fewer camps are left to
   * search. Camps that are certainly useful are chosen, and camps that are certainly unnecessary
   * are ruled out. Stops early if the budget runs out.
   */
  HubChoice reduce(SearchBudget budget) {
    HubChoice choice = this;
    // One decision can make others obvious, so repeat until there are none.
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
   * Returns the hubs that are certainly worth a merge. A hub is a camp where three or more loops
   * meet. If a loop passes through only one hub, no other hub can join that loop, so that hub is
   * returned.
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
   * Returns the hubs (camps where three or more loops meet) that are unnecessary, because another
   * hub joins all the same loops. For example, a hub on loops A, B and C is unnecessary if another
   * hub is on A, B, C and D. If several hubs have exactly the same loops, one of them is kept.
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
