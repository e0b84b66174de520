package mountaintour.file.table.tour;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import mountaintour.file.table.value.ParsedTime;

/**
 * A tour as one row of a table describes it. Durations and offsets are in seconds.
 *
 * @param departure the departure in the origin's local time, which may be 24:00 or later
 * @param days the weekdays on which the tour runs; just Monday if the timetable is daily
 * @param offsets the UTC offsets of the two camps, if the row gives them
 * @param clockChange how much later the row's arrival time is than its duration and UTC offsets
 *     predict. For example, a two-hour tour from 08:00 to 11:00 gives 3600, which suggests a change
 *     of time zone. Empty unless the row has both an arrival time and a duration.
 * @param arrivalDayKnown whether the row says on which day the tour arrives. If it does not, the
 *     arrival and {@code clockChange} may be off by whole days.
 * @param assumesNextDay whether the arrival was only guessed to be on the next day, as for a row
 *     that just says 23:00 to 01:00
 */
public record ParsedTour(
    long line,
    String name,
    String from,
    String to,
    ParsedTime departure,
    Optional<ParsedTime> arrival,
    long duration,
    Set<DayOfWeek> days,
    Optional<Offsets> offsets,
    OptionalLong clockChange,
    boolean arrivalDayKnown,
    boolean assumesNextDay) {
  /** Returns the tour's camps and local times, such as {@code Alder 23:40 to Birch 00:20+1}. */
  public String describe() {
    long clockGain = clockChange.orElse(0) + offsets.map(Offsets::ahead).orElse(0);
    long end = departure.seconds() + duration + clockGain;
    return "%.80s %s to %.80s %s".formatted(from, clock(departure.seconds()), to, clock(end));
  }

  private static String clock(long seconds) {
    long days = seconds / SECONDS_PER_DAY;
    return LocalTime.MIDNIGHT.plusSeconds(seconds) + (days > 0 ? "+" + days : "");
  }

  /**
   * The UTC offsets of a tour's origin and destination, in seconds. A row that has a duration but
   * no arrival time may omit the destination's offset.
   */
  public record Offsets(int from, OptionalInt to) {
    /**
     * Returns how many seconds the destination's local time is ahead of the origin's, or 0 if the
     * destination's offset is unknown.
     */
    int ahead() {
      return to.orElse(from) - from;
    }
  }
}
