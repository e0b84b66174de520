package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.flow.Flow.Arc;
import mountaintour.domain.search.Cancellation;

/**
 * The searches try only the runs between linked camps, so their flow may not be the cheapest of
 * all. It is, if no other run has a negative reduced cost. This class checks that.
 *
 * <p>Where a run fails the check, its head's price is lowered until it passes, as in the method of
 * Bellman and Ford. An arc in use whose reduced cost is then above 0 loses its flow, and the
 * searches must send that anew. So that they can, some more camps are linked. Each link slows every
 * search, so there are few: the run that last lowered each price, and the cheapest runs from each
 * node.
 */
final class OptimalityCheck {
  private static final int NOT_LOWERED = -1;
  // Between so few camps, more links cost less than the further check that they spare.
  private static final int MAX_CAMPS_OF_SMALL_NETWORK = 300;

  private final TourGraph graph;
  private final Cancellation cancellation;
  private final FlowNetwork network;
  private final EventNodes nodes;
  private final CandidateArcs candidates;
  private final Flow flow;
  private final long[] potential;
  private final PotentialUpperBounds upperBounds;
  private final long[] checkedAt; // the price at which each node's runs were last checked
  private final int[] loweredFrom; // by node: the camp whose run last lowered its price
  private final int candidatesPerNode;
  private final int nearMissShift; // a run is halved so often for the margin of a near miss
  private boolean anyLowered; // some price, in the last pass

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

  /** Tells whether the prices needed repair. If not, they prove the flow the cheapest of all. */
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

  /** Of the nodes in a row that have one price, only the first one's runs need a check. */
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

  /** From a node with this price and time, no run so long can pay, wherever it leads. */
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

  /** A run that would pay if it were a little shorter counts too. That spares later repairs. */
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

  /** Whoever gets to a node can also wait there for the later ones. */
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
