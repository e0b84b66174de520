package mountaintour.file.table.tour;

import java.util.OptionalLong;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.ParsedTime;

/**
 * The departure time, arrival time and duration of each tour in a table. A parameter {@code end} is
 * {@link Role#DEPARTURE} or {@link Role#ARRIVAL}. The methods throw {@link
 * IllegalArgumentException} if a cell that they need is invalid.
 */
public interface TourTimes {
  ParsedTime time(int row, Role end);

  /** Returns a row's departure or arrival time as it is written, or "" if the row has none. */
  String text(int row, Role end);

  /** Returns the duration that a row states, in seconds, or empty if it gives only an arrival. */
  OptionalLong duration(int row);

  /**
   * Returns the number of days from the day under which a tour is listed to the day on which it
   * arrives, if the row gives that number.
   */
  OptionalLong daysLater(int row);

  /** Returns whether any departure time includes a date, as in {@code 2025-04-28 06:05}. */
  boolean haveDates();
}
