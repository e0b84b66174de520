package mountaintour.domain.merging;

import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.structures.Cycles;
import mountaintour.domain.structures.DisjointSets;

/** The largest sets of tours that can each be ridden as one loop with no extra waiting. */
public final class Loops {
  private final Cycles cycles;

  private Loops(Cycles cycles) {
    this.cycles = cycles;
  }

  /** The cycles of the pairing, united wherever two meet in a tie. */
  public static Loops of(Pairing pairing) {
    Loops loops = new Loops(new Cycles(pairing.successors()));
    loops.uniteTies(pairing);
    return loops;
  }

  /** A new partition with a set for each loop, to merge in. */
  DisjointSets newPartition() {
    return cycles.sets().copy();
  }

  /** The element of that partition that stands for a tour. */
  int element(int tour) {
    return cycles.label(tour);
  }

  private void uniteTies(Pairing pairing) {
    DisjointSets sets = cycles.sets();
    for (int tie = 0; tie < pairing.tieCount() && sets.count() > 1; tie++) {
      sets.unite(element(pairing.earlierOfTie(tie)), element(pairing.laterOfTie(tie)));
    }
  }
}
