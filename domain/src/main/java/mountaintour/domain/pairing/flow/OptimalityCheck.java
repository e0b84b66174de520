package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.flow.Flow.Arc;
import mountaintour.domain.search.Cancellation;

/**
 * Checks whether a flow that is optimal on the {@link CandidateArcs} is optimal on all arcs, which
 * is the case if no empty run has a negative reduced cost. One pass is quadratic in the number of
 * camps.
 *
 * <p>If a run has a negative reduced cost, the potential of its head is lowered, as in the
 * Bellman-Ford algorithm. Any arc whose reduced cost becomes positive loses its flow, which the
 * searches must then route again with the help of some new candidates.
 *
 * <p>Every candidate slows every search, so only a few are added: the run that last lowered each
 * potential, and the cheapest few runs from each node. The latter include near misses, whose
 * reduced cost is only slightly positive, because adding them early saves later repairs.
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
   * Checks every empty run for a negative reduced cost, and repairs the potentials, the candidates
   * and the flow if one is found.
   *
   * @return whether a repair was needed. If not, and no node has an excess, the flow is optimal.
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
    for (int node = 0; node < potential.length; node++) {
      if (loweredFrom[node] != NOT_LOWERED) {
        candidates.add(loweredFrom[node], nodes.camp(node));
      }
    }
    removeNonOptimalFlow();
    return true;
  }

  /**
   * Makes one Bellman-Ford pass over the nodes whose potential has changed since they were last
   * checked. Of consecutive nodes at a camp that have equal potentials, only the earliest needs
   * checking.
   */
  private void lowerPotentials() {
    anyLowered = false;
    for (int camp = 0; camp < nodes.campCount(); camp++) {
      cancellation.check();
      int first = nodes.first(camp);
      for (int node = first, last = nodes.last(camp); node <= last; node++) {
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
   * Returns a run time at or above which no empty run, to any camp, needs to be checked from a node
   * with the given potential and time.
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
   * Returns {@code run} reduced by a small margin. Checking with this time also finds the runs that
   * almost have a negative reduced cost, and adding those as candidates saves later repairs.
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
   * Lowers the potential of {@code head} to {@code offered}. Also lowers the later nodes at the
   * same camp as far as needed, since they can be reached from {@code head} by waiting.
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
   * Removes all flow from the arcs whose reduced cost is not 0, which creates excesses and
   * deficits.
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
