package mountaintour.file.table.tour;

import java.util.Optional;
import java.util.OptionalLong;
import mountaintour.file.table.value.ParsedTime;

/**
 * A tour's time at a stop, as written and as read.
 *
 * @param day how many days after the tour's first it is, if the table says
 */
public record Call(String stop, String text, ParsedTime time, OptionalLong day) {
  public Call(String stop, String text, ParsedTime time) {
    this(stop, text, time, OptionalLong.empty());
  }

  public Call onDay(long number) {
    return new Call(stop, text, time, OptionalLong.of(number));
  }

  /** Whether its day is given, by a column or as in {@code 25:10}. */
  public boolean hasDay() {
    return day.isPresent() || time.seconds() >= ParsedTime.SECONDS_PER_DAY;
  }

  /** Since the first day began, on one clock for all the stops if the cell has an offset. */
  public long seconds() {
    long onItsDay =
        day.orElse(0) * ParsedTime.SECONDS_PER_DAY + time.seconds() % ParsedTime.SECONDS_PER_DAY;
    return Math.max(time.seconds(), onItsDay) - offset();
  }

  public int offset() {
    return time.offset().isEmpty() ? 0 : ParsedTime.offset(time.offset(), Optional.empty());
  }
}
