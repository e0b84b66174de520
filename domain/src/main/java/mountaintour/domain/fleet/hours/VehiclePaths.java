package mountaintour.domain.fleet.hours;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import mountaintour.domain.fleet.hours.SpanningTree.ArcFlow;

/**
 * Divides the flow in an {@link HoursNetwork} into the paths of single vehicles. Where several
 * vehicles wait at one place, the first to come is the first to go, which spreads the waiting
 * evenly.
 */
final class VehiclePaths {
  private static final int NO_TOUR = -1;

  private VehiclePaths() {}

  /**
   * Returns, for each tour, the tour that the same vehicle runs next, or -1 if the tour ends its
   * block.
   *
   * @param flows the arcs that carry flow, sorted by their tails
   * @param departureNodes the node at which each tour takes its vehicle
   */
  static int[] follow(List<ArcFlow> flows, int[] departureNodes, int nodeCount) {
    int[] next = new int[departureNodes.length];
    Arrays.fill(next, NO_TOUR);
    // A vehicle is identified by the tour that it ran last. Node t is the arrival of tour t.
    Map<Integer, List<Integer>> entering = new HashMap<>();
    Map<Integer, List<Integer>> leavingTours = new HashMap<>();
    for (int tour = 0; tour < next.length; tour++) {
      entering.put(tour, List.of(tour));
      leavingTours.computeIfAbsent(departureNodes[tour], node -> new ArrayList<>()).add(tour);
    }
    // A vehicle that stays in this queue moves on to the next node, as it does along a timeline.
    Queue<Integer> waiting = new ArrayDeque<>();
    int index = 0;
    for (int node = 0; node < nodeCount; node++) {
      waiting.addAll(entering.getOrDefault(node, List.of()));
      for (int tour : leavingTours.getOrDefault(node, List.of())) {
        int previous = waiting.remove();
        if (previous != NO_TOUR) {
          next[previous] = tour;
        }
      }
      for (; index < flows.size() && flows.get(index).tail() == node; index++) {
        ArcFlow arc = flows.get(index);
        if (node == next.length) { // the start of the day, whose vehicles have run no tour yet
          waiting.addAll(Collections.nCopies(arc.amount(), NO_TOUR));
        }
        for (int i = 0; i < arc.amount() && arc.head() != node + 1; i++) {
          entering.computeIfAbsent(arc.head(), head -> new ArrayList<>()).add(waiting.remove());
        }
      }
    }
    return next;
  }
}
