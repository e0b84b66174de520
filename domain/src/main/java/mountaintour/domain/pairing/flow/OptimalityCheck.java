package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.flow.Flow.Arc;
import mountaintour.domain.search.Cancellation;

/**
 * Checks whether the flow solver has overlooked an empty run that would give a cheaper pairing. For
 * speed, the solver considers only some of the possible runs ({@link CandidateArcs}), whereas this
 * check looks at them all. One pass over the runs is quadratic in the number of camps.
 *
 * <p>If the check finds useful runs, it gives some of them to the solver. It also undoes the
 * vehicle movements that the solver must now choose again.
 */
final class OptimalityCheck {
  private static final int NOT_LOWERED = -1;
  // In a network this small, extra candidates cost less than the further check that they avoid.
  private static final int MAX_CAMPS_OF_SMALL_NETWORK = 300;

  private final TourGraph graph;
  private final Cancellation cancellation;
  private final FlowNetwork network;
  private final EventNodes nodes;
  private final CandidateArcs candidates;
  private final Flow flow;
  private final long[] potential;
  private final PotentialUpperBounds upperBounds;
  private final long[] checkedAt; // by node: its potential when its runs were last checked
  private final int[] loweredFrom; // by node: the camp whose run last lowered its potential
  private final int candidatesPerNode;
  private final int nearMissShift; // a near miss has a reduced cost below run >> nearMissShift
  private boolean anyLowered; // whether the last pass lowered a potential

  OptimalityCheck(
      TourGraph graph,
      FlowNetwork network,
      CandidateArcs candidates,
      Flow flow,
      Cancellation cancellation) {
    this.graph = graph;
    this.cancellation = cancellation;
    this.network = network;
    this.candidates = candidates;
    this.flow = flow;
    nodes = network.nodes();
    potential = flow.potential;
    candidatesPerNode = nodes.campCount() <= MAX_CAMPS_OF_SMALL_NETWORK ? 8 : 2;
    nearMissShift = nodes.campCount() <= MAX_CAMPS_OF_SMALL_NETWORK ? 2 : 4;
    upperBounds = new PotentialUpperBounds(network);
    loweredFrom = new int[potential.length];
    checkedAt = new long[potential.length];
  }

  /**
   * Looks for empty runs that would make the flow cheaper. If there are any, gives some of them to
   * the solver, and undoes the vehicle movements that the solver must now choose again.
   *
   * @return whether anything was changed. If not, and every departure has a vehicle, the flow is
   *     optimal.
   */
  boolean repair() {
    // The flow is optimal if no run has a negative reduced cost. Lower the potentials until that
    // holds, as in the Bellman-Ford algorithm.
    Arrays.fill(checkedAt, Long.MAX_VALUE);
    Arrays.fill(loweredFrom, NOT_LOWERED);
    upperBounds.update(potential);
    lowerPotentials();
    if (!anyLowered) {
      return false;
    }
    while (anyLowered) {
      lowerPotentials();
    }
    // Every candidate slows every search, so only a few are added: here the run that last lowered
    // each potential, and in checkRuns the cheapest few runs from each node.
    for (int node = 0; node < potential.length; node++) {
      if (loweredFrom[node] != NOT_LOWERED) {
        candidates.add(loweredFrom[node], nodes.camp(node));
      }
    }
    removeNonOptimalFlow();
    return true;
  }

  /**
   * Makes one pass over the empty runs, looking for cheaper ways to reach nodes. Records each
   * cheaper way by lowering the number in {@link #potential} for the node reached.
   */
  private void lowerPotentials() {
    anyLowered = false;
    // This is one pass of the Bellman-Ford algorithm. It skips the nodes whose potential is
    // unchanged since the previous pass.
    for (int camp = 0; camp < nodes.campCount(); camp++) {
      cancellation.check();
      int first = nodes.first(camp);
      for (int node = first, last = nodes.last(camp); node <= last; node++) {
        // Of consecutive nodes with equal potentials, only the earliest needs checking.
        if (potential[node] < checkedAt[node]
            && (node == first || potential[node] != potential[node - 1])) {
          checkedAt[node] = potential[node];
          checkRuns(node);
        }
      }
    }
  }

  private void checkRuns(int tail) {
    long time = nodes.time(tail);
    long tailPotential = potential[tail];
    int[] runs = graph.runTimesFrom(nodes.camp(tail));
    int runLimit = runLimit(tailPotential, time);
    Shortlist cheapest = new Shortlist(candidatesPerNode);
    for (int camp = 0, campCount = nodes.campCount(); camp < campCount; camp++) {
      int run = runs[camp];
      if (run < runLimit && tailPotential + shortened(run) < upperBounds.atCamp(camp, time + run)) {
        checkRun(tail, nodes.nextInAnyPeriod(camp, time + run), run, cheapest);
      }
    }
    candidates.add(nodes.camp(tail), cheapest);
  }

  /**
   * Returns a time limit for the empty runs that are worth checking. A run that takes this long or
   * longer cannot make the flow cheaper, wherever it leads.
   *
   * @param tailPotential the entry in {@link #potential} for the node where the run starts
   * @param time the time at which the run starts
   */
  private int runLimit(long tailPotential, long time) {
    long end = Math.min(2L * nodes.period(), time + RunTimes.NONE);
    for (long arrival = time; arrival < end; arrival = upperBounds.nextSlotStart(arrival)) {
      int run = (int) (arrival - time);
      if (tailPotential + shortened(run) >= upperBounds.atAnyCamp(arrival)) {
        return run;
      }
    }
    return RunTimes.NONE;
  }

  /**
   * Returns the run time {@code run} minus a small margin. Testing with this shorter time also
   * finds the empty runs that only just fail to improve the flow. Those runs often become useful
   * later, so giving them to the searches early saves another optimality check.
   */
  private int shortened(int run) {
    return run - (run >> nearMissShift);
  }

  private void checkRun(int tail, int head, int run, Shortlist cheapest) {
    long reducedCost = potential[tail] + network.cost(tail, head, run) - potential[head];
    if (reducedCost < run - shortened(run)
        && !candidates.contains(nodes.camp(tail), nodes.camp(head))) {
      cheapest.offer(nodes.camp(head), reducedCost);
    }
    if (reducedCost < 0) {
      lowerFrom(head, potential[head] + reducedCost);
      loweredFrom[head] = nodes.camp(tail);
    }
  }

  /**
   * Records that node {@code head} can be reached at the lower cost {@code offered}. Also updates
   * the later nodes at the same camp, because a vehicle can reach those by waiting.
   */
  private void lowerFrom(int head, long offered) {
    int camp = nodes.camp(head);
    long limit = offered;
    for (int node = head; limit < potential[node]; ) {
      potential[node] = limit;
      loweredFrom[node] = NOT_LOWERED;
      limit += node == nodes.last(camp) ? network.wrapCost() : 0;
      node = node == nodes.last(camp) ? nodes.first(camp) : node + 1;
    }
    anyLowered = true;
  }

  /**
   * Undoes every wait and empty run that no longer lies on a cheapest path. The solver later finds
   * new paths for the vehicles affected.
   */
  private void removeNonOptimalFlow() {
    // An optimal flow uses only arcs with a reduced cost of 0.
    for (int node = 0; node < potential.length; node++) {
      if (flow.waiting[node] > 0 && potential[node] != potential[node + 1]) {
        flow.addWaiting(node + 1, node, flow.waiting[node]);
      }
    }
    for (Arc arc : flow.arcsWithFlow()) {
      if (potential[arc.tail] + network.cost(arc.tail, arc.head) != potential[arc.head]) {
        flow.addArcFlow(arc.tail, arc.head, -arc.amount);
      }
    }
  }
}
