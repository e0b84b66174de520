package mountaintour.domain.merging;

import java.util.List;
import java.util.function.Supplier;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.CampTimeline;
import mountaintour.domain.pairing.Finish;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.structures.Cycles;

/**
 * Builds the route as an Euler circuit, by splicing the pairing's cycles into one. Two arrivals at
 * one camp that lie on different cycles join them by swapping successors.
 */
public record Splicer(TourGraph graph, Pairing pairing, Merges merges) implements Supplier<int[]> {
  /** The tours in the order they are taken, as a new array. */
  @Override
  public int[] get() {
    int[] next = pairing.successors();
    Cycles cycles = new Cycles(pairing.successors());
    for (int tie = pairing.tieCount() - 1; tie >= 0; tie--) {
      splice(pairing.earlierOfTie(tie), pairing.laterOfTie(tie), next, cycles);
    }
    List<Finish> finishes = merges.finishes();
    for (int i = 1; i < finishes.size(); i++) {
      splice(finishes.get(i - 1).tour(), finishes.get(i).tour(), next, cycles);
    }
    for (int camp : merges.camps().toArray()) {
      mergeAt(new CampTimeline(graph, camp, /* atBase= */ false), next, cycles);
    }
    return followSuccessors(next);
  }

  /** Passes each cycle's traveller on to the next cycle round the clock: one period in all. */
  private static void mergeAt(CampTimeline timeline, int[] next, Cycles cycles) {
    int previous = timeline.tour(0);
    for (int event = 1; event < timeline.eventCount(); event++) {
      if (!timeline.isDeparture(event) && splice(previous, timeline.tour(event), next, cycles)) {
        previous = timeline.tour(event);
      }
    }
  }

  private static boolean splice(int a, int b, int[] next, Cycles cycles) {
    boolean apart = cycles.sets().unite(cycles.label(a), cycles.label(b));
    if (apart) {
      int afterA = next[a];
      next[a] = next[b];
      next[b] = afterA;
    }
    return apart;
  }

  /** Follows the one cycle of successors from the virtual tour, which is the last entry. */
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
