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

  /** Is empty if the row leaves it to the arrival. */
  OptionalLong duration(int row);

  /**
   * How many days after the one that the tour is listed under it arrives, if the row gives that
   * number.
   */
  OptionalLong daysLater(int row);

  /** Whether some departure has a date before its time. */
  boolean haveDates();
}
