package mountaintour.application.port.in;

import mountaintour.domain.Fleet;
import mountaintour.domain.ShiftRules;
import mountaintour.domain.ShiftedFleet;
import mountaintour.domain.Timetable;

/** Finds the smallest fleet of vehicles for a timetable that is already in memory. */
public interface FindFleetUseCase {
  /** Returns a fleet that runs every tour of {@code timetable} with as few vehicles as possible. */
  Fleet findFleet(Timetable timetable);

  /**
   * Finds small shifts of departure times that save vehicles, and returns the shifts with the
   * resulting fleet. The default implementation runs the built-in solver on the calling thread,
   * even if {@link #findFleet} is implemented with another solver.
   *
   * @param timetable the tours at their original times
   * @param rules which tours may be shifted, and how far
   */
  default ShiftedFleet findShiftedFleet(Timetable timetable, ShiftRules rules) {
    return ShiftedFleet.of(
        timetable,
        rules,
        Thread.currentThread()::isInterrupted,
        tasks -> tasks.forEach(Runnable::run));
  }
}
