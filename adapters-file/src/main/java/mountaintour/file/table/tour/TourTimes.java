package mountaintour.file.table.tour;

import java.util.Optional;
import java.util.OptionalLong;
import mountaintour.file.table.value.ParsedDate;
import mountaintour.file.table.value.ParsedTime;

/**
 * When each tour of a table leaves and arrives, as written. A method throws {@link
 * IllegalArgumentException} if the row's cell will not do.
 */
public interface TourTimes {
  ParsedTime departure(int row);

  boolean hasArrival(int row);

  ParsedTime arrival(int row);

  /** Is empty if the row leaves it to the arrival. */
  OptionalLong duration(int row);

  /**
   * How many days after the one that the tour is listed under it arrives, if the row gives that
   * number.
   */
  OptionalLong daysLater(int row);

  /** Whether some departure has a date before its time. */
  boolean haveDates();

  /** The date before the departure's time, if it has one. */
  Optional<ParsedDate> departureDate(int row);

  /** The departure's text, for a message. */
  String departureText(int row);

  String arrivalText(int row);
}
