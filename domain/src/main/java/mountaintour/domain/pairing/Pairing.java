package mountaintour.domain.pairing;

import java.util.ArrayList;
import java.util.List;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.graph.ToursByCamp;

/**
 * Which departure follows each arrival when waiting is least, whether or not that makes one route.
 * Camps have no bearing on each other, so each is paired by itself, in O(n log n) for its n tours.
 */
public final class Pairing {
  private static final int NO_BASE = -1;

  private final int base;
  private final TourGraph schedule;
  private final int[] next;
  // Pairs of arrivals that can swap successors for free, if swapped from last pair to first.
  private final int[] ties;
  private final List<Finish> finishes = new ArrayList<>();
  private int tieEnds;
  private long waiting;

  private Pairing(TourGraph schedule, int base) {
    this.schedule = schedule;
    this.base = base;
    int virtualTours = base == NO_BASE ? 0 : 1;
    next = new int[schedule.tours() + virtualTours];
    ties = new int[2 * (schedule.tours() - (base == NO_BASE ? 0 : schedule.camps()) + 1)];
    waiting = (long) (schedule.tours() - virtualTours) * schedule.transfer();
  }

  /** The pairing for a route, in which the virtual tour has a place at the base. */
  public static Pairing withLeastWaiting(TourGraph schedule) {
    Pairing pairing = new Pairing(schedule, schedule.base());
    pairing.pairOtherCamps();
    pairing.pairRoundTheClock(schedule.base());
    return pairing;
  }

  /** The pairing for a fleet, which neither starts nor finishes. */
  public static Pairing withoutBase(TourGraph schedule) {
    Pairing pairing = new Pairing(schedule, NO_BASE);
    pairing.pairOtherCamps();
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

  public int ties() {
    return tieEnds / 2;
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

  private void pairOtherCamps() {
    ToursByCamp byCamp = schedule.byCamp();
    for (int camp = 0; camp < schedule.camps(); camp++) {
      if (camp == base) {
        continue;
      }
      int slot = byCamp.first(camp);
      if (byCamp.first(camp + 1) == slot + 2) {
        pairTwo(byCamp, slot);
      } else {
        pairRoundTheClock(camp);
      }
    }
  }

  /** Two arrivals can be paired in two ways, so the contest's camps need no clock. */
  private void pairTwo(ToursByCamp byCamp, int slot) {
    int a = byCamp.arriving(slot);
    int b = byCamp.arriving(slot + 1);
    int x = byCamp.leaving(slot);
    int y = byCamp.leaving(slot + 1);
    int readyA = schedule.ready(a);
    int readyB = schedule.ready(b);
    long straight = (long) schedule.waitFor(readyA, x) + schedule.waitFor(readyB, y);
    long crossed = (long) schedule.waitFor(readyA, y) + schedule.waitFor(readyB, x);
    boolean cross = crossed < straight;
    next[a] = cross ? y : x;
    next[b] = cross ? x : y;
    waiting += Math.min(straight, crossed);
    // The pair is always written down, and kept only if it is a tie.
    ties[tieEnds] = a;
    ties[tieEnds + 1] = b;
    tieEnds += crossed == straight ? 2 : 0;
  }

  /** Pairs first come, first served, from a moment when nobody need be waiting. */
  private void pairRoundTheClock(int camp) {
    schedule.checkpoint();
    boolean atBase = camp == base;
    CampClock clock = new CampClock(schedule, camp, atBase);
    if (atBase) {
      next[clock.tour(0)] = schedule.virtualTour();
      finishes.add(new Finish(clock.tour(0), 0));
    }
    int[] queue = new int[clock.events()];
    int head = 0;
    int tail = 0;
    for (int event = atBase ? 1 : 0; event < clock.events(); event++) {
      int tour = clock.tour(event);
      if (clock.isDeparture(event)) {
        int arrival = queue[head++];
        next[clock.tour(arrival)] = tour;
        waiting += schedule.waitFor(clock.time(arrival), tour);
        continue;
      }
      if (head < tail) {
        ties[tieEnds++] = clock.tour(queue[tail - 1]);
        ties[tieEnds++] = tour;
      } else if (atBase) {
        finishes.add(new Finish(tour, schedule.between(clock.time(0), clock.time(event))));
      }
      queue[tail++] = event;
    }
  }
}
