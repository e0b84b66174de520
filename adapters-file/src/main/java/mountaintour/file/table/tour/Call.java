package mountaintour.file.table.tour;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.util.Optional;
import java.util.OptionalLong;
import mountaintour.file.table.value.ParsedTime;

/**
 * The time at which a tour is at one of its stops.
 *
 * @param text the time as it is written in the table, for messages
 * @param day the number of days since the tour's first day, if the table gives it
 */
public record Call(String stop, String text, ParsedTime time, OptionalLong day) {
  public Call(String stop, String text, ParsedTime time) {
    this(stop, text, time, OptionalLong.empty());
  }

  public Call onDay(long number) {
    return new Call(stop, text, time, OptionalLong.of(number));
  }

  /**
   * Returns whether the table says on which day of the tour this time falls. It can say so with a
   * date or day number, or with a time past midnight such as {@code 25:10}.
   */
  boolean hasDay() {
    return day.isPresent() || time.seconds() >= SECONDS_PER_DAY;
  }

  /**
   * Returns this time in seconds since midnight on the tour's first day. A time with a UTC offset
   * is converted to UTC, so that times at different stops can be compared.
   */
  public long seconds() {
    long onItsDay = day.orElse(0) * SECONDS_PER_DAY + time.seconds() % SECONDS_PER_DAY;
    return Math.max(time.seconds(), onItsDay) - utcOffset();
  }

  int utcOffset() {
    return time.offset().isEmpty() ? 0 : ParsedTime.offset(time.offset(), Optional.empty());
  }
}
