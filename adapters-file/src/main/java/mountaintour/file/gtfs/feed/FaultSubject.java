package mountaintour.file.gtfs.feed;

import java.time.LocalDate;
import java.util.List;
import mountaintour.file.gtfs.feed.ServiceCalendar.WeeklyPattern;

/**
 * The data that a faulty row of a GTFS feed may affect, such as a trip or a stop. It is used to
 * decide whether the fault matters: a broken row for a stop that no selected trip uses is harmless.
 */
public sealed interface FaultSubject {
  /**
   * Returns the given trips as the data that a faulty row affects. Pass no trips if the fault is
   * known to be harmless.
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

  /**
   * Says that a fault affects only a stop's position: the coordinates in stops.txt are invalid, but
   * the rest of the row is readable.
   */
  record StopPosition(String stopId) implements FaultSubject {}

  /**
   * Several rows of a CSV file that were read as one row, because a misplaced quote made the line
   * breaks between them part of a cell.
   *
   * @param text the text of those rows, including their commas and line breaks
   */
  record MergedRows(String text) implements FaultSubject {}

  /**
   * A row of stop_times.txt whose stop_sequence cannot be read, so that the row's place in the trip
   * is unknown.
   *
   * @param time the row's time in seconds, or -1 if the time is missing or not written as HH:MM:SS
   * @param isUntimed whether the row names a stop but no time. GTFS allows this at intermediate
   *     stops.
   */
  record UnnumberedStopTime(Trip trip, int time, boolean isUntimed) implements FaultSubject {
    /**
     * Returns whether this row, whose stop_sequence is unreadable, could be the trip's first or
     * last stop. Returns false in two situations, in which the row must be an intermediate stop:
     *
     * <ul>
     *   <li>The row's time lies between the trip's departure and arrival.
     *   <li>The row has no time, and other rows give the trip a valid first and last stop.
     * </ul>
     */
    public boolean mayBeTripEnd() {
      return isUntimed ? !trip.isUsable() : !trip.isBetweenEnds(time);
    }
  }

  /**
   * The dates that a mistake in calendar.txt or calendar_dates.txt may affect. On these dates, it
   * is unknown whether the trips with {@code serviceId} run.
   *
   * @param mayAdd whether the faulty row may have been meant to make the trips run
   * @param mayRemove whether the faulty row may have been meant to cancel the trips
   */
  record UncertainDates(String serviceId, WeeklyPattern dates, boolean mayAdd, boolean mayRemove)
      implements FaultSubject {
    /**
     * Returns whether correcting the faulty calendar row could add or cancel trips on {@code date}.
     *
     * @param runs whether the row's trips run on {@code date} according to the uncorrected calendar
     */
    public boolean mayChange(LocalDate date, boolean runs) {
      return dates.includes(date) && (runs ? mayRemove : mayAdd);
    }
  }
}
