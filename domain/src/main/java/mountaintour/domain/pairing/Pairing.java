package mountaintour.domain.pairing;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.ToursByCamp;
import mountaintour.domain.search.Cancellation;

/**
 * Step 1 of the solver: decides which departure follows each arrival so that the total waiting is
 * least. The result may be several separate round trips rather than one route.
 *
 * <p>The pairing also records two kinds of choice, which later steps use to join the round trips:
 *
 * <ul>
 *   <li>A <em>tie</em> is two arrivals that can exchange departures at no cost, because both wait
 *       at the camp at the same time.
 *   <li>A {@link Finish} is an arrival at the base with which the route could end.
 * </ul>
 *
 * <p>Any other way to pair a camp's tours adds either no waiting, or a whole number of periods.
 *
 * <p>Pairing takes O(n log n) time for n tours, and linear time if every camp has two arrivals.
 */
public final class Pairing {
  private static final int NO_BASE = -1;

  private final TourGraph graph;
  private final int base;
  private final int[] next; // the successor of each tour
  // Two arriving tours for each tie. All swaps are free if they are made from last tie to first.
  private final int[] ties;
  private final List<Finish> finishes = new ArrayList<>();
  private int tieArraySize;
  private long waiting;

  private Pairing(TourGraph graph, int base) {
    this.graph = graph;
    this.base = base;
    int virtualTourCount = base == NO_BASE ? 0 : 1;
    next = new int[graph.tourCount() + virtualTourCount];
    // In a route every camp has a first arrival, which adds no tie. pairTwo needs one spare entry.
    ties = new int[2 * (graph.tourCount() - (base == NO_BASE ? 0 : graph.campCount()) + 1)];
    waiting = (long) (graph.tourCount() - virtualTourCount) * graph.transfer();
  }

  /**
   * Returns the pairing with the least waiting for a route that starts and finishes at the base.
   */
  public static Pairing forRoute(TourGraph graph, Cancellation cancellation) {
    Pairing pairing = new Pairing(graph, graph.base());
    pairing.pairOtherCamps(cancellation);
    pairing.pairInTimeOrder(graph.base());
    return pairing;
  }

  /**
   * Returns the pairing with the least waiting for a fleet. Unlike a route, a fleet circulates for
   * ever, so the base is treated like any other camp.
   */
  public static Pairing forFleet(TourGraph graph, Cancellation cancellation) {
    Pairing pairing = new Pairing(graph, NO_BASE);
    pairing.pairOtherCamps(cancellation);
    return pairing;
  }

  /**
   * Returns the total waiting time of this pairing, including the minimum transfer times. The total
   * does not include the waiting that is added later to join the loops.
   */
  public long waiting() {
    return waiting;
  }

  /** Returns a new array that gives, for each tour, the tour that follows it. */
  public int[] successors() {
    return next.clone();
  }

  /** Returns the number of ties: pairs of arrivals that can swap departures at no cost. */
  public int tieCount() {
    return tieArraySize / 2;
  }

  public int earlierOfTie(int tie) {
    return ties[2 * tie];
  }

  public int laterOfTie(int tie) {
    return ties[2 * tie + 1];
  }

  /**
   * Returns the tours with which the route could end, sorted by how much waiting they add. The
   * first adds none, and is the last tour in this pairing.
   */
  public List<Finish> finishes() {
    return finishes;
  }

  /** Pairs the arrivals with the departures at every camp except the base. */
  private void pairOtherCamps(Cancellation cancellation) {
    // The choice at one camp does not affect any other, so each camp is paired separately.
    ToursByCamp byCamp = graph.byCamp();
    for (int camp = 0; camp < graph.campCount(); camp++) {
      if (camp == base) {
        continue;
      }
      if (byCamp.degree(camp) == 2) {
        pairTwo(byCamp, byCamp.firstSlot(camp));
      } else {
        cancellation.check();
        pairInTimeOrder(camp);
      }
    }
  }

  /**
   * Pairs a camp that has two arrivals and two departures, by comparing the two possible pairings.
   * This needs no sorting, and applies to every camp of a contest case except the base.
   *
   * @param slot the position in {@code byCamp} at which the camp's tours begin
   */
  private void pairTwo(ToursByCamp byCamp, int slot) {
    int inA = byCamp.arriving(slot);
    int inB = byCamp.arriving(slot + 1);
    int outA = byCamp.leaving(slot);
    int outB = byCamp.leaving(slot + 1);
    int readyA = graph.readyTime(inA);
    int readyB = graph.readyTime(inB);
    long straight = (long) graph.waitFor(readyA, outA) + graph.waitFor(readyB, outB);
    long crossed = (long) graph.waitFor(readyA, outB) + graph.waitFor(readyB, outA);
    boolean cross = crossed < straight;
    next[inA] = cross ? outB : outA;
    next[inB] = cross ? outA : outB;
    waiting += Math.min(straight, crossed);
    // To avoid a branch, the two arrivals are always written, and are kept only if they tie.
    ties[tieArraySize] = inA;
    ties[tieArraySize + 1] = inB;
    tieArraySize += crossed == straight ? 2 : 0;
  }

  /**
   * Matches the arrivals at {@code camp} with its departures, first come, first served. The
   * matching goes once round the period, from a moment when the camp is empty. At the base, one
   * arrival is left unmatched and becomes the end of the route.
   */
  private void pairInTimeOrder(int camp) {
    boolean atBase = camp == base;
    CampTimeline timeline = new CampTimeline(graph, camp, atBase);
    if (atBase) {
      // The virtual tour follows the route's last tour, and arrives at the base at the start time.
      next[timeline.tour(0)] = graph.virtualTour();
      finishes.add(new Finish(timeline.tour(0), 0));
    }
    int[] queue = new int[timeline.eventCount()]; // the arrivals that wait for a departure
    int head = 0;
    int tail = 0;
    for (int event = atBase ? 1 : 0; event < timeline.eventCount(); event++) {
      int tour = timeline.tour(event);
      if (timeline.isDeparture(event)) {
        int arrival = queue[head++];
        next[timeline.tour(arrival)] = tour;
        waiting += graph.waitFor(timeline.time(arrival), tour);
        continue;
      }
      if (head < tail) { // this arrival ties with the previous one, which is still waiting
        ties[tieArraySize++] = timeline.tour(queue[tail - 1]);
        ties[tieArraySize++] = tour;
      } else if (atBase) { // nobody is waiting, so the route could end with this arrival instead
        finishes.add(new Finish(tour, graph.timeUntil(timeline.time(0), timeline.time(event))));
      }
      queue[tail++] = event;
    }
  }
}
