package mountaintour.domain;

import java.util.BitSet;
import java.util.OptionalInt;

/**
 * The result of checking a proposed route by riding its tours in order: either {@link Valid} or
 * {@link Invalid}. The check shares no code with the solver, so it can verify the solver's results.
 */
public sealed interface Replay {
  /**
   * The result for a sequence of tours that is a valid route.
   *
   * @param total the time from the start of the route until its final arrival at the base
   */
  record Valid(long total) implements Replay {}

  /**
   * The result for a sequence of tours that is not a valid route.
   *
   * @param fault the first problem found
   * @param leg the index in the sequence at which the problem occurs, from 0
   * @param tour the tour at that index or, for {@link Fault#NEVER_TAKEN}, the first missing tour
   * @param camp the camp where the traveller is at that point
   */
  record Invalid(Fault fault, int leg, int tour, int camp) implements Replay {}

  /** The reasons why a sequence of tours can fail to be a valid route. */
  enum Fault {
    /** The sequence has a number that is not a tour of the timetable. */
    NO_SUCH_TOUR,
    /** A tour appears in the sequence for the second time. */
    TAKEN_TWICE,
    /** A tour leaves from a camp that the traveller is not at and cannot reach by an empty run. */
    LEAVES_ELSEWHERE,
    /** The sequence ends without having taken some tour. */
    NEVER_TAKEN
  }

  /**
   * Checks a proposed route by riding it from the base. Each tour is taken at the first departure
   * that can be caught, after an empty run if the tour leaves from another camp.
   *
   * @param timetable the timetable that the route belongs to
   * @param tours the tour numbers, in the order in which they are taken
   * @return the route's total time, or its first fault
   * @throws IllegalArgumentException if the timetable has no route because it {@linkplain
   *     Timetable#hasFleetRules has rules for vehicles}, such as depots or tours that run once
   */
  static Replay of(Timetable timetable, int... tours) {
    timetable.compiled().requireNoFleetRules();
    BitSet taken = new BitSet(timetable.tours());
    int camp = timetable.base();
    long now = timetable.start();
    for (int leg = 0; leg < tours.length; leg++) {
      int tour = tours[leg];
      if (tour < 0 || tour >= timetable.tours()) {
        return new Invalid(Fault.NO_SUCH_TOUR, leg, tour, camp);
      }
      if (taken.get(tour)) {
        return new Invalid(Fault.TAKEN_TWICE, leg, tour, camp);
      }
      OptionalInt run = timetable.emptyRun(camp, timetable.from(tour));
      if (run.isEmpty()) {
        return new Invalid(Fault.LEAVES_ELSEWHERE, leg, tour, camp);
      }
      taken.set(tour);
      now += leg == 0 ? 0 : timetable.transfer();
      now += run.getAsInt();
      now += Math.floorMod(timetable.departure(tour) - now, timetable.period());
      now += timetable.duration(tour);
      camp = timetable.to(tour);
    }
    // Camps are balanced, so after the last tour the base is at most one empty run away.
    return tours.length == timetable.tours()
        ? new Valid(
            now + timetable.emptyRun(camp, timetable.base()).orElseThrow() - timetable.start())
        : new Invalid(Fault.NEVER_TAKEN, tours.length, taken.nextClearBit(0), camp);
  }
}
