package mountaintour.domain.shifting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A way to save one vehicle, by passing tours from one vehicle to another. For example, vehicle B
 * takes over the tours of vehicle A. Vehicle C then takes over the tours that B would have run
 * next. If C had nothing left to do, the fleet now needs one vehicle fewer. Tours may have to be
 * shifted so that B and C are on time.
 *
 * @param reassignments the changes to which tour each vehicle runs next
 * @param cost the expected extra shifting, summed over all tours, in steps (minutes, for example)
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
   * Returns the entry of {@code reassignments} in which the vehicle would be most late for its new
   * tour. In a tie, returns the first such entry.
   */
  static Reassignment tightest(List<Reassignment> reassignments) {
    return Collections.max(reassignments, Comparator.comparingInt(Reassignment::lateness));
  }
}
