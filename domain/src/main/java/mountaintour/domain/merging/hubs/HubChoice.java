package mountaintour.domain.merging.hubs;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import mountaintour.domain.graph.SearchBudget;
import mountaintour.domain.structures.DisjointSets;
import mountaintour.domain.structures.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Hubs taken so far, the merges they save, and the hubs still open. Immutable: every step gives a
 * new choice.
 */
record HubChoice(@Nullable Taken taken, int saving, Hubs open) {
  /** A list of camps, last taken first, whose tail other choices share. */
  record Taken(int camp, @Nullable Taken earlier) {}

  static HubChoice none(Hubs hubs) {
    return new HubChoice(null, 0, hubs);
  }

  /** Takes the given open hubs in order, and rules others out. */
  HubChoice after(int[] take, BitSet drop) {
    DisjointSets joined = new DisjointSets(open.loops());
    Taken list = taken;
    int saved = saving;
    for (int hub : take) {
      int joins = joined.uniteAll(open.loopsOf(hub));
      if (joins > 0) {
        list = new Taken(open.camp(hub), list);
        saved += joins - 1;
      }
    }
    return new HubChoice(list, saved, open.remaining(joined, drop));
  }

  void addCampsTo(IntList camps) {
    for (Taken at = taken; at != null; at = at.earlier()) {
      camps.add(at.camp());
    }
  }

  /** Applies the rules that never lose the best saving, until none applies or work runs out. */
  HubChoice reduced(SearchBudget budget) {
    HubChoice choice = this;
    while (budget.remains()) {
      budget.spend(HubSearch.STEPS_PER_TOUCH * choice.open.touches());
      int[] forced = choice.forced();
      BitSet dominated = forced.length == 0 ? choice.dominated(budget) : new BitSet();
      if (forced.length == 0 && dominated.isEmpty()) {
        break;
      }
      choice = choice.after(forced, dominated);
    }
    return choice;
  }

  /** Completes the choice by always taking the hub that joins the most loops. */
  HubChoice greedy() {
    TreeMap<Integer, Deque<Integer>> bySize = new TreeMap<>();
    for (int hub = 0; hub < open.count(); hub++) {
      bySize.computeIfAbsent(open.loopsOf(hub).length, size -> new ArrayDeque<>()).add(hub);
    }
    DisjointSets joined = new DisjointSets(open.loops());
    IntList take = new IntList();
    while (!bySize.isEmpty()) {
      Map.Entry<Integer, Deque<Integer>> largest = bySize.pollLastEntry();
      for (int hub : largest.getValue()) {
        int[] loops = joined.roots(open.loopsOf(hub));
        if (loops.length == largest.getKey()) {
          joined.uniteAll(loops);
          take.add(hub);
        } else if (loops.length >= Hubs.LEAST_SIZE) {
          bySize.computeIfAbsent(loops.length, size -> new ArrayDeque<>()).add(hub);
        }
      }
    }
    return after(take.toArray(), new BitSet());
  }

  /** A hub that alone touches some loop always joins something, so taking it costs no saving. */
  private int[] forced() {
    IntList forced = new IntList();
    for (int loop = 0; loop < open.loops(); loop++) {
      if (open.hubsOf(loop).length == 1) {
        forced.add(open.hubsOf(loop)[0]);
      }
    }
    return Arrays.stream(forced.toArray()).distinct().toArray();
  }

  /** The hubs whose loops another hub all touches too. Of equal hubs, one stays. */
  private BitSet dominated(SearchBudget budget) {
    BitSet dominated = new BitSet();
    for (int hub = 0; hub < open.count() && budget.remains(); hub++) {
      int[] loops = open.loopsOf(hub);
      for (int other : open.hubsOf(open.rarest(loops))) {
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
      if (Arrays.binarySearch(open.hubsOf(loop), hub) < 0) {
        return false;
      }
    }
    return true;
  }
}
