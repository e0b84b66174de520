package mountaintour.domain.merging;

import java.util.List;
import java.util.function.Supplier;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.CampTimeline;
import mountaintour.domain.pairing.Finish;
import mountaintour.domain.pairing.Pairing;

/**
 * Step 4 of the solver: puts the tours in order, by splicing the cycles of the {@link Pairing} into
 * one, as Hierholzer's algorithm does for an Euler circuit.
 *
 * <p>A splice takes two arrivals at one camp that lie on different cycles, and swaps their
 * successors, which turns the two cycles into one. The splicer does this at the ties, which is
 * free, and then at the finishes and camps that {@link MergeSearch} chose. The one cycle that
 * remains is the route. Splicing takes O(n log n) time for n tours, and is done only if the route
 * is asked for.
 */
public record Splicer(TourGraph graph, Pairing pairing, Merges merges) implements Supplier<int[]> {
  /** Returns the tours in the order in which the route takes them, as a new array. */
  @Override
  public int[] get() {
    int[] next = pairing.successors();
    Loops cycles = Loops.ofCycles(pairing.successors());
    spliceTies(next, cycles);
    spliceFinishes(next, cycles);
    for (int camp : merges.camps().toArray()) {
      spliceMerge(camp, next, cycles);
    }
    return followSuccessors(next);
  }

  /** Splices the cycles that meet in a tie. The swaps are free only in order from last to first. */
  private void spliceTies(int[] next, Loops cycles) {
    for (int tie = pairing.tieCount() - 1; tie >= 0; tie--) {
      splice(pairing.earlierOfTie(tie), pairing.laterOfTie(tie), next, cycles);
    }
  }

  /** Splices the cycles at the base, so that the route ends with the finish that was chosen. */
  private void spliceFinishes(int[] next, Loops cycles) {
    List<Finish> finishes = merges.finishes();
    for (int i = 1; i < finishes.size(); i++) {
      splice(finishes.get(i - 1).tour(), finishes.get(i).tour(), next, cycles);
    }
  }

  /**
   * Splices all cycles that touch {@code camp}. The cycles are taken in order of arrival, and each
   * arrival goes on to the next cycle's departure, so the added waits sum to exactly one period.
   */
  private void spliceMerge(int camp, int[] next, Loops cycles) {
    CampTimeline timeline = new CampTimeline(graph, camp, /* atBase= */ false);
    int previous = timeline.tour(0);
    for (int event = 1; event < timeline.eventCount(); event++) {
      if (!timeline.isDeparture(event) && splice(previous, timeline.tour(event), next, cycles)) {
        previous = timeline.tour(event);
      }
    }
  }

  /**
   * Swaps the successors of tours {@code a} and {@code b} if the tours are on different cycles, and
   * returns whether they were.
   */
  private static boolean splice(int a, int b, int[] next, Loops cycles) {
    boolean wereSeparate = cycles.join(a, b);
    if (wereSeparate) {
      int afterA = next[a];
      next[a] = next[b];
      next[b] = afterA;
    }
    return wereSeparate;
  }

  /**
   * Returns the tours of a route in order.
   *
   * @param next the successor of each tour, forming a single cycle. The last entry belongs to the
   *     virtual tour, which marks where the route starts and finishes.
   */
  public static int[] followSuccessors(int[] next) {
    int virtualTour = next.length - 1;
    int[] order = new int[virtualTour];
    int tour = virtualTour;
    for (int leg = 0; leg < order.length; leg++) {
      tour = next[tour];
      order[leg] = tour;
    }
    return order;
  }
}
