package mountaintour.application.port.in;

import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftRules;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Timetable;

/** Finds the fewest vehicles for a timetable that is already in memory. */
public interface FindFleetUseCase {
  Fleet findFleet(Timetable timetable);

  /**
   * Finds shifts of tours that save vehicles. Unless it is overridden, this uses the domain's own
   * solver on the caller's thread, and not {@link #findFleet}.
   */
  default ShiftedFleet findShiftedFleet(Timetable timetable, ShiftRules rules) {
    return ShiftedFleet.of(
        timetable,
        rules,
        Thread.currentThread()::isInterrupted,
        tasks -> tasks.forEach(Runnable::run));
  }
}
