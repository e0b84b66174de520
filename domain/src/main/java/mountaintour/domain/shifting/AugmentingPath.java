package mountaintour.domain.shifting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A way to do with a vehicle less. One departure is left uncovered. Another vehicle takes it over,
 * which uncovers that vehicle's next departure, and so on. The relay is complete when it uncovers
 * its first departure a period later or, if the tours run once, when a vehicle has no next one.
 *
 * @param cost the steps of shifting that it is expected to add
 */
record AugmentingPath(List<Reassignment> reassignments, int cost) {
  /**
   * The vehicle of one tour goes on to another.
   *
   * @param gap from being ready after the one until the other leaves, if neither is shifted
   * @param lateness the steps by which it would be too late with the present shifts, or 0
   */
  record Reassignment(int tour, int next, long gap, int lateness) {}

  static Reassignment tightest(List<Reassignment> reassignments) {
    return Collections.max(reassignments, Comparator.comparingInt(Reassignment::lateness));
  }
}
