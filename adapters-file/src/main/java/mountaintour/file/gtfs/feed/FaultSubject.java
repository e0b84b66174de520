package mountaintour.file.gtfs.feed;

import java.time.LocalDate;
import java.util.List;
import mountaintour.file.gtfs.feed.ServiceCalendar.WeeklyPattern;

/**
 * The data in a feed that a faulty row may affect, such as a trip or a stop. A fault matters only
 * if the answer depends on its subject.
 */
public sealed interface FaultSubject {
  /**
   * Returns a subject that consists of the given trips. With no arguments, returns the subject of a
   * fault that can affect nothing.
   */
  static FaultSubject ofTrips(Trip... trips) {
    return new Trips(List.of(trips));
  }

  /** The trips that a faulty row describes. The list is empty if the row can affect no trip. */
  record Trips(List<Trip> trips) implements FaultSubject {}

  /** The route that a faulty row of routes.txt describes. */
  record Route(String id) implements FaultSubject {}

  /** The stop that a faulty row of stops.txt describes. */
  record Stop(String id) implements FaultSubject {}

  /** The position of a stop whose coordinates are invalid, but whose row is otherwise readable. */
  record StopPosition(String stopId) implements FaultSubject {}

  /**
   * Several rows of a file that a misplaced quote has merged into one row.
   *
   * @param text all the cells of the merged rows, separated by commas and line breaks
   */
  record MergedRows(String text) implements FaultSubject {}

  /**
   * A row of stop_times.txt whose stop_sequence cannot be read, so that its place in the trip is
   * unknown.
   *
   * @param time the row's time in seconds, or -1 if the time is missing or not in standard form
   * @param isUntimed whether the row names a stop but no time, as GTFS allows between a trip's ends
   */
  record UnnumberedStopTime(Trip trip, int time, boolean isUntimed) implements FaultSubject {
    /**
     * Returns whether the row could be the trip's first or last stop. The row is neither if its
     * time lies between the trip's ends, or if it has no time and the trip is complete without it.
     */
    public boolean mayBeTripEnd() {
      return isUntimed ? !trip.isUsable() : !trip.isBetweenEnds(time);
    }
  }

  /**
   * The dates on which a faulty calendar row may have been meant to add or remove a service.
   *
   * @param mayAdd whether the row may have been meant to make the service run on those dates
   * @param mayRemove whether the row may have been meant to cancel the service on those dates
   */
  record UncertainDates(String serviceId, WeeklyPattern dates, boolean mayAdd, boolean mayRemove)
      implements FaultSubject {
    /**
     * Returns whether correcting the faulty row could change whether the service runs on {@code
     * date}.
     *
     * @param runs whether the service runs on {@code date} according to the calendar as read
     */
    public boolean mayChange(LocalDate date, boolean runs) {
      return dates.includes(date) && (runs ? mayRemove : mayAdd);
    }
  }
}
