package mountaintour.domain.merging;

import java.util.List;
import java.util.function.Supplier;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.CampTimeline;
import mountaintour.domain.pairing.Finish;
import mountaintour.domain.pairing.Pairing;

/**
 * Step 4 of the solver: lists the tours in the order in which the route takes them. This takes O(n
 * log n) time for n tours, and is done only if the route is requested.
 *
 * <p>The {@link Pairing} splits the tours into separate cycles, which this class joins into one. To
 * <em>splice</em> two cycles is to join them at a camp that both visit: the two arriving tours
 * exchange their next tours. Hierholzer's algorithm builds an Euler circuit in the same way.
 */
public record Splicer(TourGraph graph, Pairing pairing, Merges merges) implements Supplier<int[]> {
  /** Returns the tours in the order in which the route takes them, as a new array. */
  @Override
  public int[] get() {
    int[] next = pairing.successors();
    Loops cycles = Loops.ofCycles(pairing.successors());
    // First make the splices that add no waiting, and then those that MergeSearch chose.
    spliceTies(next, cycles);
    spliceFinishes(next, cycles);
    for (int camp : merges.camps().toArray()) {
      spliceMerge(camp, next, cycles);
    }
    return followSuccessors(next);
  }

  /** Joins cycles wherever two arrivals can exchange their next tours without extra waiting. */
  private void spliceTies(int[] next, Loops cycles) {
    // Go from the last tie to the first, since the exchanges may add waiting in any other order.
    for (int tie = pairing.tieCount() - 1; tie >= 0; tie--) {
      splice(pairing.earlierOfTie(tie), pairing.laterOfTie(tie), next, cycles);
    }
  }

  /**
   * Joins the cycles that can be joined at the base without a merge, and makes the route end with
   * the tour that {@link MergeSearch} chose.
   */
  private void spliceFinishes(int[] next, Loops cycles) {
    List<Finish> finishes = merges.finishes();
    for (int i = 1; i < finishes.size(); i++) {
      splice(finishes.get(i - 1).tour(), finishes.get(i).tour(), next, cycles);
    }
  }

  /**
   * Performs one merge: joins all cycles that touch {@code camp}, which adds exactly one period of
   * waiting.
   */
  private void spliceMerge(int camp, int[] next, Loops cycles) {
    CampTimeline timeline = new CampTimeline(graph, camp, /* atBase= */ false);
    // Take the cycles in order of arrival, and give each arrival the departure of the next cycle.
    // The added waits then go exactly once round the period.
    int previous = timeline.tour(0);
    for (int event = 1; event < timeline.eventCount(); event++) {
      if (!timeline.isDeparture(event) && splice(previous, timeline.tour(event), next, cycles)) {
        previous = timeline.tour(event);
      }
    }
  }

  /**
   * If tours {@code a} and {@code b} are on different cycles, joins the cycles by exchanging {@code
   * next[a]} and {@code next[b]}. Returns whether an exchange was made.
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
   * Returns the tours of a route in order, by following {@code next} from tour to tour.
   *
   * @param next the tour that follows each tour. The array has one extra entry at the end, which
   *     holds the route's first tour. The route's last tour points back to that extra entry.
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
