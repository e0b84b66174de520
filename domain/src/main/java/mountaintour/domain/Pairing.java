package mountaintour.domain;

import java.util.ArrayList;
import java.util.List;

/**
 * Which departure follows each arrival when waiting is least, whether or not that makes one route.
 *
 * <p>A virtual tour, numbered after the real ones, stands for being at the base before the start
 * and after the finish. It turns a route into a cycle of {@code next}.
 */
final class Pairing {
  private final Timetable timetable;
  private final int[] next;
  // Pairs of arrivals that can swap successors for free, if swapped from last pair to first.
  private final int[] ties;
  private final List<Finish> finishes = new ArrayList<>();
  private int tieEnds;
  private long waiting;

  private Pairing(Timetable timetable) {
    this.timetable = timetable;
    next = new int[timetable.tours() + 1];
    ties = new int[2 * (timetable.tours() - timetable.camps() + 1)];
    waiting = (timetable.tours() - 1L) * timetable.transfer();
  }

  static Pairing withLeastWaiting(Timetable timetable) {
    Pairing pairing = new Pairing(timetable);
    pairing.pairOtherCamps();
    pairing.pairRoundTheClock(timetable.base());
    return pairing;
  }

  /** The waiting with the earliest finish, transfers included. */
  long waiting() {
    return waiting;
  }

  /** A copy of the successor of each tour. */
  int[] successors() {
    return next.clone();
  }

  int ties() {
    return tieEnds / 2;
  }

  int earlierOfTie(int tie) {
    return ties[2 * tie];
  }

  int laterOfTie(int tie) {
    return ties[2 * tie + 1];
  }

  /** The finish of this pairing, then the first arrival of each island at the base, by delay. */
  List<Finish> finishes() {
    return finishes;
  }

  private void pairOtherCamps() {
    ToursByCamp byCamp = timetable.byCamp();
    for (int camp = 0; camp < timetable.camps(); camp++) {
      if (camp == timetable.base()) {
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

  /** Takes the cheaper of the two pairings, without a sort or an unpredictable branch. */
  private void pairTwo(ToursByCamp byCamp, int slot) {
    int a = byCamp.arriving(slot);
    int b = byCamp.arriving(slot + 1);
    int x = byCamp.leaving(slot);
    int y = byCamp.leaving(slot + 1);
    int readyA = timetable.ready(a);
    int readyB = timetable.ready(b);
    long straight = (long) timetable.waitFor(readyA, x) + timetable.waitFor(readyB, y);
    long saving = (long) timetable.waitFor(readyA, y) + timetable.waitFor(readyB, x) - straight;
    long crossed = saving >> 63;
    int flip = (x ^ y) & (int) crossed;
    next[a] = x ^ flip;
    next[b] = y ^ flip;
    waiting += straight + (saving & crossed);
    ties[tieEnds] = a;
    ties[tieEnds + 1] = b;
    tieEnds += 2 - 2 * (int) ((saving | -saving) >>> 63);
  }

  /** Pairs first come, first served, from a moment when nobody need be waiting. */
  private void pairRoundTheClock(int camp) {
    CampClock clock = new CampClock(timetable, camp);
    boolean atBase = camp == timetable.base();
    if (atBase) {
      next[clock.tour(0)] = timetable.tours();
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
        waiting += timetable.waitFor(clock.time(arrival), tour);
        continue;
      }
      if (head < tail) {
        ties[tieEnds++] = clock.tour(queue[tail - 1]);
        ties[tieEnds++] = tour;
      } else if (atBase) {
        finishes.add(new Finish(tour, timetable.between(clock.time(0), clock.time(event))));
      }
      queue[tail++] = event;
    }
  }
}
