package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.flow.Flow.Arc;
import mountaintour.domain.search.Cancellation;

/**
 * Checks whether a minimum-cost flow could be improved by an empty run that the searches did not
 * consider. For speed, the searches use only a subset of the runs, the {@link CandidateArcs}. The
 * flow is optimal if no run at all has a negative reduced cost. One pass over the runs is quadratic
 * in the number of camps.
 *
 * <p>If the check fails, it lowers node potentials as in the Bellman-Ford algorithm, and removes
 * the flow from the arcs that are then too expensive. It also adds some runs to the subset, so that
 * the searches can find a cheaper way for the removed flow.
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
   * Checks whether any empty run would make the flow cheaper, that is, has a negative reduced cost.
   * If so, lowers the node potentials, offers more runs to the shortest-path searches, and removes
   * the flow that those searches must route again.
   *
   * @return whether anything was changed. If nothing was, and all flow has been routed, the flow is
   *     optimal.
   */
  boolean repair() {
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
   * Makes one Bellman-Ford pass over the empty runs, lowering the potential of each node that a run
   * reaches more cheaply. Skips the runs from nodes whose potential is unchanged since the previous
   * pass.
   */
  private void lowerPotentials() {
    anyLowered = false;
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
   * Returns a cut-off for the empty runs from one node: a run that takes this long or longer is too
   * expensive to improve the flow, wherever it leads.
   *
   * @param tailPotential the node's potential
   * @param time the node's time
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
   * Lowers the potential of node {@code head} to {@code offered}, and passes the decrease on to the
   * later nodes at the same camp. A vehicle can reach those nodes by waiting at no cost, so their
   * potentials must not be higher.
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
   * Removes the flow from every arc whose reduced cost is not 0, since an optimal flow cannot use
   * such an arc. The shortest-path searches route the removed flow again later.
   */
  private void removeNonOptimalFlow() {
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
