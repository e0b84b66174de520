package mountaintour.application.service;

import mountaintour.application.port.in.FindFleetUseCase;
import mountaintour.domain.Fleet;
import mountaintour.domain.Timetable;

final class FindFleetService implements FindFleetUseCase {
  @Override
  public Fleet findFleet(Timetable timetable) {
    return Fleet.of(timetable);
  }
}
