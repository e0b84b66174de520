package mountaintour.file.table.tour;

import java.time.DayOfWeek;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import mountaintour.file.table.value.ParsedTime;

/**
 * What one row says, in seconds.
 *
 * @param departure on the clock of {@code from}; it may lie on a later day
 * @param days on which it runs; see {@link OperatingDays#daysOf}
 * @param offsets of the two camps' clocks from UTC, if the row gives them
 * @param clockChange how far the clock of {@code to} must be ahead, if the row has both an arrival
 *     and a duration but no offsets
 * @param arrivalDayKnown if not, the arrival and the clock change are known only up to whole days
 * @param assumesNextDay whether the tour passes midnight only because its arrival is earlier on the
 *     clock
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

  /** A row with a duration need not give the offset of its destination. */
  public record Offsets(int from, OptionalInt to) {
    /** How far the destination's clock is known to be ahead. */
    int ahead() {
      return to.orElse(from) - from;
    }
  }
}
