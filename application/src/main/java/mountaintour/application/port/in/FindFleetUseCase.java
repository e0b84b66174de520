package mountaintour.application.port.in;

import mountaintour.domain.Fleet;
import mountaintour.domain.Timetable;

/** Finds the fewest vehicles for a timetable that is already in memory. */
public interface FindFleetUseCase {
  Fleet findFleet(Timetable timetable);
}
