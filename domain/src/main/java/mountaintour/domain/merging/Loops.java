package mountaintour.domain.merging;

import mountaintour.domain.graph.ToursByCamp;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.structures.Cycles;
import mountaintour.domain.structures.DisjointSets;

/**
 * Step 2 of the solver: the partition of the tours into loops. A loop is a largest set of tours
 * that can be ridden as one round trip without adding to the waiting of the {@link Pairing}.
 *
 * <p>Following each tour's successor splits the tours into cycles. Where two cycles meet in a tie,
 * the two arrivals can swap successors for free, and the swap turns the two cycles into one. The
 * sets that remain after all ties are the loops. If there is only one, it is the fastest route.
 *
 * <p>The partition is a union-find structure, so later steps can {@link #join} loops further.
 * Finding the loops takes near-linear time.
 */
public final class Loops {
  private final Cycles cycles;
  private final DisjointSets sets; // of the cycles' labels, with one set for each loop

  private Loops(Cycles cycles, DisjointSets sets) {
    this.cycles = cycles;
    this.sets = sets;
  }

  /** Returns the loops of {@code pairing}: its cycles, joined wherever two meet in a tie. */
  public static Loops of(Pairing pairing) {
    Loops loops = ofCycles(pairing.successors());
    loops.joinTies(pairing);
    return loops;
  }

  /**
   * Returns a partition in which each cycle of successors is a separate loop.
   *
   * @param successors the tour that follows each tour; the array is overwritten
   */
  public static Loops ofCycles(int[] successors) {
    Cycles cycles = new Cycles(successors);
    return new Loops(cycles, cycles.sets());
  }

  public int count() {
    return sets.count();
  }

  /**
   * Returns an id for the loop that contains {@code tour}. Ids are less than the number of tours.
   */
  public int loopOf(int tour) {
    return sets.find(cycles.label(tour));
  }

  /** Joins the loops of two tours, and returns whether the tours were on different loops. */
  public boolean join(int tour, int other) {
    return sets.unite(cycles.label(tour), cycles.label(other));
  }

  /** Returns a copy in which loops can be joined without affecting this partition. */
  Loops copy() {
    return new Loops(cycles, sets.copy());
  }

  /**
   * Returns the distinct ids of the loops with a tour that arrives at {@code camp}, in ascending
   * order.
   */
  int[] loopsArrivingAt(int camp, ToursByCamp byCamp) {
    int[] labels = new int[byCamp.degree(camp)];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = cycles.label(byCamp.arriving(byCamp.firstSlot(camp) + i));
    }
    return sets.roots(labels);
  }

  private void joinTies(Pairing pairing) {
    for (int tie = 0; tie < pairing.tieCount() && count() > 1; tie++) {
      join(pairing.earlierOfTie(tie), pairing.laterOfTie(tie));
    }
  }
}
