package mountaintour.file.table.tour;

import java.util.OptionalLong;
import mountaintour.file.table.header.Role;
import mountaintour.file.table.value.ParsedTime;

/**
 * Gives the departure time, arrival time and duration of each tour in a table. Where a method has a
 * parameter {@code end}, pass {@link Role#DEPARTURE} or {@link Role#ARRIVAL} to choose between the
 * two times. Every method throws {@link IllegalArgumentException} if a cell that it needs is
 * invalid.
 */
public interface TourTimes {
  ParsedTime time(int row, Role end);

  /** Returns a row's departure or arrival time as it is written, or "" if the row has none. */
  String text(int row, Role end);

  /** Returns the duration that a row states, in seconds, or empty if it gives only an arrival. */
  OptionalLong duration(int row);

  /**
   * Returns on which day a row's tour arrives, or empty if the row does not say. For example, a
   * tour that the table lists for Monday gives 0 if it arrives on Monday, and 1 if it arrives on
   * Tuesday.
   */
  OptionalLong daysLater(int row);

  /** Returns whether any departure time includes a date, as in {@code 2025-04-28 06:05}. */
  boolean haveDates();
}
