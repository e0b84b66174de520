package mountaintour.domain.merging;

import mountaintour.domain.graph.ToursByCamp;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.structures.Cycles;
import mountaintour.domain.structures.DisjointSets;

/**
 * Step 2 of the solver: groups the tours into loops. A loop is a round trip that needs no waiting
 * beyond what the {@link Pairing} already has. If there is only one loop, it is the fastest route.
 *
 * <p>The pairing says which tour follows each tour, and so splits the tours into cycles. Two cycles
 * that wait at the same camp at the same time can be joined at no cost. The loops are what remains
 * after all such cycles have been joined.
 *
 * <p>Finding the loops takes near-linear time. Later steps can {@link #join} the loops further.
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
