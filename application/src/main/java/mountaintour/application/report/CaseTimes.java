package mountaintour.application.report;

import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.domain.Timetable;
import mountaintour.domain.blocks.TerminalTimes;

/** Converts the times of a case's tours to the times that a GTFS feed lists for its trips. */
public final class CaseTimes {
  private CaseTimes() {}

  /** Returns the times of {@code tour} at its first and last stop, within its service day. */
  public static TerminalTimes atTerminals(Case source, int tour) {
    Timetable timetable = source.timetable();
    Names names = source.names();
    long departure =
        timetable.departure(tour) + (long) timetable.period() * names.periodsAfterService(tour);
    long arrival = departure + timetable.duration(tour);
    return new TerminalTimes(
        departure - names.dwellBefore(tour), departure, arrival, arrival + names.dwellAfter(tour));
  }
}
