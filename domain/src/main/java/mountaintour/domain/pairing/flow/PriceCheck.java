package mountaintour.domain.pairing.flow;

import java.util.Arrays;
import mountaintour.domain.graph.RunTimes;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.pairing.flow.Flow.Jump;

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
final class PriceCheck {
  private static final int NOT_LOWERED = -1;
  // Between so few camps, more links cost less than the further check that they spare.
  private static final int FEW_CAMPS = 300;

  private final TourGraph schedule;
  private final Network network;
  private final Clocks clocks;
  private final Links links;
  private final Flow flow;
  private final long[] price;
  private final Ceilings ceilings;
  private final long[] checked; // the price at which each node's runs were last checked
  private final int[] loweredFrom; // by node: the camp whose run last lowered its price
  private final int linksPerNode;
  private final int nearMissBits; // a run is halved so often for the margin of a near miss
  private boolean lowered; // some price, in the last pass

  PriceCheck(TourGraph schedule, Network network, Links links, Flow flow) {
    this.schedule = schedule;
    this.network = network;
    this.links = links;
    this.flow = flow;
    clocks = network.clocks();
    price = flow.price;
    linksPerNode = clocks.camps() <= FEW_CAMPS ? 8 : 2;
    nearMissBits = clocks.camps() <= FEW_CAMPS ? 2 : 4;
    ceilings = new Ceilings(network);
    loweredFrom = new int[price.length];
    checked = new long[price.length];
  }

  /** Tells whether the prices needed repair. If not, they prove the flow the cheapest of all. */
  boolean repair() {
    Arrays.fill(checked, Long.MAX_VALUE);
    Arrays.fill(loweredFrom, NOT_LOWERED);
    ceilings.measure(price);
    lowerPrices();
    if (!lowered) {
      return false;
    }
    while (lowered) {
      lowerPrices();
    }
    for (int node = 0; node < price.length; node++) {
      if (loweredFrom[node] != NOT_LOWERED) {
        links.add(loweredFrom[node], clocks.camp(node));
      }
    }
    emptyDearArcs();
    return true;
  }

  /** Of the nodes in a row that have one price, only the first one's runs need a check. */
  private void lowerPrices() {
    lowered = false;
    for (int camp = 0; camp < clocks.camps(); camp++) {
      schedule.checkpoint();
      int first = clocks.first(camp);
      for (int node = first, last = clocks.last(camp); node <= last; node++) {
        if (price[node] < checked[node] && (node == first || price[node] != price[node - 1])) {
          checked[node] = price[node];
          checkRuns(node);
        }
      }
    }
  }

  private void checkRuns(int tail) {
    long time = clocks.time(tail);
    long own = price[tail];
    int[] runs = schedule.runsFrom(clocks.camp(tail));
    int tooLong = tooLong(own, time);
    Shortlist cheapest = new Shortlist(linksPerNode);
    for (int camp = 0, camps = clocks.camps(); camp < camps; camp++) {
      int run = runs[camp];
      if (run < tooLong && own + shortened(run) < ceilings.at(camp, time + run)) {
        checkRun(tail, clocks.met(camp, time + run), run, cheapest);
      }
    }
    links.add(clocks.camp(tail), cheapest);
  }

  /** From a node with this price and time, no run so long can pay, wherever it leads. */
  private int tooLong(long own, long time) {
    long end = Math.min(2L * clocks.period(), time + RunTimes.NONE);
    for (long there = time; there < end; there = ceilings.nextSlot(there)) {
      int run = (int) (there - time);
      if (own + shortened(run) >= ceilings.anywhere(there)) {
        return run;
      }
    }
    return RunTimes.NONE;
  }

  /** A run that would pay if it were a little shorter counts too. That spares later repairs. */
  private int shortened(int run) {
    return run - (run >> nearMissBits);
  }

  private void checkRun(int tail, int head, int run, Shortlist cheapest) {
    long reducedCost = price[tail] + network.cost(tail, head, run) - price[head];
    if (reducedCost < run - shortened(run) && !links.has(clocks.camp(tail), clocks.camp(head))) {
      cheapest.offer(clocks.camp(head), reducedCost);
    }
    if (reducedCost < 0) {
      lowerFrom(head, price[head] + reducedCost);
      loweredFrom[head] = clocks.camp(tail);
    }
  }

  /** Whoever gets to a node can also wait there for the later ones. */
  private void lowerFrom(int head, long offered) {
    int camp = clocks.camp(head);
    long most = offered;
    for (int node = head; most < price[node]; ) {
      price[node] = most;
      loweredFrom[node] = NOT_LOWERED;
      most += node == clocks.last(camp) ? network.wrap() : 0;
      node = node == clocks.last(camp) ? clocks.first(camp) : node + 1;
    }
    lowered = true;
  }

  private void emptyDearArcs() {
    for (int node = 0; node < price.length; node++) {
      if (flow.waiting[node] > 0 && price[node] != price[node + 1]) {
        flow.addWaiting(node + 1, node, flow.waiting[node]);
      }
    }
    for (Jump jump : flow.jumps()) {
      if (price[jump.tail] + network.cost(jump.tail, jump.head) != price[jump.head]) {
        flow.addJumping(jump.tail, jump.head, -jump.amount);
      }
    }
  }
}
