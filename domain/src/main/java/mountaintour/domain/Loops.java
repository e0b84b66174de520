package mountaintour.domain;

/** The largest sets of tours that can each be ridden as one loop with no extra waiting. */
final class Loops {
  private final int[] cycleOf;
  private final DisjointSets cycles;

  private Loops(int[] successors) {
    cycles = Cycles.label(successors);
    cycleOf = successors;
  }

  /** The cycles of the pairing, united wherever two meet in a tie. */
  static Loops of(Pairing pairing) {
    Loops loops = new Loops(pairing.successors());
    for (int tie = 0; tie < pairing.ties() && loops.count() > 1; tie++) {
      loops.cycles.unite(
          loops.cycleOf[pairing.earlierOfTie(tie)], loops.cycleOf[pairing.laterOfTie(tie)]);
    }
    return loops;
  }

  int count() {
    return cycles.count();
  }

  /** A new partition with a set for each loop, to merge in. */
  DisjointSets unmerged() {
    return cycles.copy();
  }

  /** The element of that partition that stands for a tour. */
  int element(int tour) {
    return cycleOf[tour];
  }
}
