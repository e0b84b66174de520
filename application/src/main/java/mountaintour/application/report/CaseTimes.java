package mountaintour.application.report;

import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.domain.Timetable;
import mountaintour.domain.blocks.TerminalTimes;

/**
 * Converts the times of a timetable's tours to the times that a GTFS feed lists for its trips. For
 * example, a tour at 01:10 that belongs to the previous day's service is listed at 25:10.
 */
public final class CaseTimes {
  private CaseTimes() {}

  /**
   * Returns the arrival and departure times of {@code tour} at its first and last stop. As in GTFS,
   * the times count from the start of the tour's service day, so they may exceed 24 hours.
   */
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
