package mountaintour.domain.merging;

import mountaintour.domain.graph.ToursByCamp;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.structures.Cycles;
import mountaintour.domain.structures.DisjointSets;

/**
 * Step 2 of the solver: the partition of the tours into loops. A loop is a largest set of tours
 * that can be ridden as one round trip without waiting longer than the best {@link Pairing} does.
 *
 * <p>Going from each tour to the next tour in the pairing splits the tours into cycles. If two
 * cycles wait at the same camp at the same time (a <em>tie</em>), they can exchange departures for
 * free, which turns them into one cycle. The cycles that remain after all such exchanges are the
 * loops. If there is only one loop, it is the fastest route.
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

  /**
   * Returns the loops of {@code pairing}. These are the pairing's cycles, with two cycles joined
   * wherever they can exchange departures without extra waiting.
   */
  public static Loops of(Pairing pairing) {
    Loops loops = ofCycles(pairing.successors());
    loops.joinTies(pairing);
    return loops;
  }

  /**
   * Splits the tours into the cycles that {@code successors} forms, and treats each cycle as a
   * separate loop.
   *
   * @param successors the tour that follows each tour. This method overwrites the array.
   */
  public static Loops ofCycles(int[] successors) {
    Cycles cycles = new Cycles(successors);
    return new Loops(cycles, cycles.sets());
  }

  public int count() {
    return sets.count();
  }

  /**
   * Returns an id for the loop that contains {@code tour}. Ids range from 0 to at most the number
   * of tours, so they can index an array.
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
   * Returns the ids of the loops that pass through {@code camp}, in ascending order and without
   * duplicates.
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
