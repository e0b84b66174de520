package mountaintour.domain.pairing;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.ToursByCamp;
import mountaintour.domain.search.Cancellation;

/**
 * Which departure follows each arrival when waiting is least, whether or not that makes one route.
 * Camps have no bearing on each other, so each is paired by itself, in O(n log n) for its n tours.
 */
public final class Pairing {
  private static final int NO_BASE = -1;

  private final int base;
  private final TourGraph graph;
  private final int[] next;
  // Pairs of arrivals that can swap successors for free, if swapped from last pair to first.
  private final int[] ties;
  private final List<Finish> finishes = new ArrayList<>();
  private int tieArraySize;
  private long waiting;

  private Pairing(TourGraph graph, int base) {
    this.graph = graph;
    this.base = base;
    int virtualTourCount = base == NO_BASE ? 0 : 1;
    next = new int[graph.tourCount() + virtualTourCount];
    ties = new int[2 * (graph.tourCount() - (base == NO_BASE ? 0 : graph.campCount()) + 1)];
    waiting = (long) (graph.tourCount() - virtualTourCount) * graph.transfer();
  }

  /** The pairing for a route, in which the virtual tour has a place at the base. */
  public static Pairing withLeastWaiting(TourGraph graph, Cancellation cancellation) {
    Pairing pairing = new Pairing(graph, graph.base());
    pairing.pairOtherCamps(cancellation);
    pairing.pairInTimeOrder(graph.base());
    return pairing;
  }

  /** The pairing for a fleet, which neither starts nor finishes. */
  public static Pairing withoutBase(TourGraph graph, Cancellation cancellation) {
    Pairing pairing = new Pairing(graph, NO_BASE);
    pairing.pairOtherCamps(cancellation);
    return pairing;
  }

  /** The waiting with the earliest finish, transfers included. */
  public long waiting() {
    return waiting;
  }

  /** A copy of the successor of each tour. */
  public int[] successors() {
    return next.clone();
  }

  public int tieCount() {
    return tieArraySize / 2;
  }

  public int earlierOfTie(int tie) {
    return ties[2 * tie];
  }

  public int laterOfTie(int tie) {
    return ties[2 * tie + 1];
  }

  /** The finish of this pairing, then the first arrival of each island at the base, by delay. */
  public List<Finish> finishes() {
    return finishes;
  }

  private void pairOtherCamps(Cancellation cancellation) {
    ToursByCamp byCamp = graph.byCamp();
    for (int camp = 0; camp < graph.campCount(); camp++) {
      if (camp == base) {
        continue;
      }
      int slot = byCamp.firstSlot(camp);
      if (byCamp.firstSlot(camp + 1) == slot + 2) {
        pairTwo(byCamp, slot);
      } else {
        cancellation.check();
        pairInTimeOrder(camp);
      }
    }
  }

  /** Two arrivals can be paired in two ways, so the contest's camps need no clock. */
  private void pairTwo(ToursByCamp byCamp, int slot) {
    int a = byCamp.arriving(slot);
    int b = byCamp.arriving(slot + 1);
    int x = byCamp.leaving(slot);
    int y = byCamp.leaving(slot + 1);
    int readyA = graph.readyTime(a);
    int readyB = graph.readyTime(b);
    long straight = (long) graph.waitFor(readyA, x) + graph.waitFor(readyB, y);
    long crossed = (long) graph.waitFor(readyA, y) + graph.waitFor(readyB, x);
    boolean cross = crossed < straight;
    next[a] = cross ? y : x;
    next[b] = cross ? x : y;
    waiting += Math.min(straight, crossed);
    // The pair is always written down, and kept only if it is a tie.
    ties[tieArraySize] = a;
    ties[tieArraySize + 1] = b;
    tieArraySize += crossed == straight ? 2 : 0;
  }

  /** Pairs first come, first served, from a moment when nobody need be waiting. */
  private void pairInTimeOrder(int camp) {

    boolean atBase = camp == base;
    CampTimeline timeline = new CampTimeline(graph, camp, atBase);
    if (atBase) {
      next[timeline.tour(0)] = graph.virtualTour();
      finishes.add(new Finish(timeline.tour(0), 0));
    }
    int[] queue = new int[timeline.eventCount()];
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
      if (head < tail) {
        ties[tieArraySize++] = timeline.tour(queue[tail - 1]);
        ties[tieArraySize++] = tour;
      } else if (atBase) {
        finishes.add(new Finish(tour, graph.timeUntil(timeline.time(0), timeline.time(event))));
      }
      queue[tail++] = event;
    }
  }
}
