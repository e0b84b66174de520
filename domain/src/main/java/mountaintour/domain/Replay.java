package mountaintour.domain;

import java.util.BitSet;
import java.util.OptionalInt;

/** The result of riding tours in a given order. It shares no code with the solver. */
public sealed interface Replay {
  /** The order is a route, and takes {@code total} from the start to the last arrival. */
  record Valid(long total) implements Replay {}

  /**
   * The order is not a route.
   *
   * @param leg the position of the fault, from 0
   * @param tour the tour at that position, or the first one never taken
   * @param camp where the traveller stands
   */
  record Invalid(Fault fault, int leg, int tour, int camp) implements Replay {}

  /** What can be wrong with an order of tours. */
  enum Fault {
    NO_SUCH_TOUR,
    TAKEN_TWICE,
    LEAVES_ELSEWHERE,
    NEVER_TAKEN
  }

  /**
   * Rides the tours in order, each at its first departure that can be caught, with an empty run
   * wherever a tour leaves from another camp.
   */
  static Replay of(Timetable timetable, int... tours) {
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
    // Camps are balanced, so a walk that takes every tour ends at the base or a run from it.
    return tours.length == timetable.tours()
        ? new Valid(
            now + timetable.emptyRun(camp, timetable.base()).orElseThrow() - timetable.start())
        : new Invalid(Fault.NEVER_TAKEN, tours.length, taken.nextClearBit(0), camp);
  }
}
