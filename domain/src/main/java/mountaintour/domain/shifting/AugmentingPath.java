package mountaintour.domain.shifting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A sequence of vehicle reassignments that saves one vehicle. First, one tour gives up its vehicle.
 * A second vehicle takes over that tour, and so abandons the tour that it would have run next. A
 * third vehicle takes over the abandoned tour, and so on.
 *
 * <p>If the tours run once, the sequence ends with a vehicle that has no next tour to abandon. If
 * the tours repeat, it ends when the abandoned tour is the first tour again, one period later.
 *
 * @param cost the expected increase in the total shift of all tours, in steps (minutes, for
 *     example)
 */
record AugmentingPath(List<Reassignment> reassignments, int cost) {
  /**
   * A change of plan in which the vehicle that finishes {@code tour} goes on to run {@code next}.
   *
   * @param gap the time from the end of the turn after {@code tour} to the departure of {@code
   *     next}, if neither tour is shifted
   * @param lateness how late the vehicle would be for {@code next} with the current shifts, in
   *     whole steps (minutes, for example), or 0 if it would be on time
   */
  record Reassignment(int tour, int next, long gap, int lateness) {}

  /**
   * Returns the reassignment whose vehicle would be furthest behind time for its new tour. In a
   * tie, returns the first in the list.
   */
  static Reassignment tightest(List<Reassignment> reassignments) {
    return Collections.max(reassignments, Comparator.comparingInt(Reassignment::lateness));
  }
}
