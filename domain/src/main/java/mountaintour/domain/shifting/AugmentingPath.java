package mountaintour.domain.shifting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A sequence of vehicle reassignments that saves one vehicle. It begins by leaving one departure
 * without a vehicle. Another vehicle takes over that departure, which leaves its own next departure
 * uncovered, and so on. The path is complete when it uncovers its first departure one period later
 * or, if the tours run once, when it reaches a vehicle that had no next tour.
 *
 * @param cost the number of shift steps (minutes, for example) that the path is expected to add
 */
record AugmentingPath(List<Reassignment> reassignments, int cost) {
  /**
   * A change of plan in which the vehicle that finishes {@code tour} goes on to run {@code next}.
   *
   * @param gap the time from the end of the turn after {@code tour} to the departure of {@code
   *     next}, if neither tour is shifted
   * @param lateness the number of shift steps by which the vehicle would be late with the current
   *     shifts, or 0 if it would be on time
   */
  record Reassignment(int tour, int next, long gap, int lateness) {}

  /** Returns the first of the {@code reassignments} with the greatest lateness. */
  static Reassignment tightest(List<Reassignment> reassignments) {
    return Collections.max(reassignments, Comparator.comparingInt(Reassignment::lateness));
  }
}
