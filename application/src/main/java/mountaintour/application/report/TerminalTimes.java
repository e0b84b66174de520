package mountaintour.application.report;

import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.domain.Timetable;

/** When each tour is at its first and its last stop, counted from the start of its service. */
public record TerminalTimes(Timetable timetable, Names names) {
  public static TerminalTimes of(Case solved) {
    return new TerminalTimes(solved.timetable(), solved.names());
  }

  public long firstArrival(int tour) {
    return firstDeparture(tour) - names.dwellBefore(tour);
  }

  public long firstDeparture(int tour) {
    return timetable.departure(tour) + (long) timetable.period() * names.periodsAfterService(tour);
  }

  public long lastArrival(int tour) {
    return firstDeparture(tour) + timetable.duration(tour);
  }

  public long lastDeparture(int tour) {
    return lastArrival(tour) + names.dwellAfter(tour);
  }

  /**
   * Whether MobilityData's GTFS validator forbids a tour and a later one to share a {@code
   * block_id}. It lets them overlap only in a call that both list with the very same times.
   */
  public boolean overlap(int tour, int next) {
    boolean shareACall =
        lastArrival(tour) == firstArrival(next) && lastDeparture(tour) == firstDeparture(next);
    return lastDeparture(tour) > firstArrival(next) && !shareACall;
  }
}
