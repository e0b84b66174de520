package mountaintour.file.table;

import java.time.DayOfWeek;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What one row says, in seconds.
 *
 * @param departure on the clock of {@code from}; it may lie on a later day
 * @param days on which it runs; see {@link Repetition#runs}
 * @param offsets of the two camps' clocks from UTC, if the row gives them
 * @param clockChange how far the clock of {@code to} must be ahead, if the row has both an arrival
 *     and a duration but no offsets
 * @param arrivalDayKnown if not, the arrival and the clock change are known only up to whole days
 * @param wrapped whether the tour passes midnight only because its arrival is earlier on the clock
 */
record TourRow(
    long line,
    String name,
    String from,
    String to,
    long departure,
    long duration,
    Set<DayOfWeek> days,
    Optional<Offsets> offsets,
    OptionalLong clockChange,
    boolean arrivalDayKnown,
    boolean wrapped) {

  record Offsets(int from, int to) {}
}
