package mountaintour.application;

import java.util.OptionalLong;

/**
 * The totals of one solved timetable, without the route or the blocks themselves. A batch keeps
 * these totals for its summary and its log.
 */
public sealed interface Answer {
  /**
   * Returns the position of the solved timetable among the timetables of its input, starting at 1.
   */
  int caseNumber();

  /** Returns the unit of all times in this answer. */
  Unit unit();

  /** Returns the total time spent on empty runs. */
  long emptyRunning();

  /**
   * The totals of a route.
   *
   * @param caseNumber the position of the timetable in its input, starting at 1
   * @param unit the unit of the three times
   * @param total the time that the route takes
   * @param lowerBound a proven lower bound on the time of any route
   * @param emptyRunning the total time spent on empty runs
   */
  record OfRoute(int caseNumber, Unit unit, long total, long lowerBound, long emptyRunning)
      implements Answer {
    /**
     * Returns whether the route is proven optimal, which means that its total equals the lower
     * bound.
     */
    public boolean isOptimal() {
      return total == lowerBound;
    }
  }

  /**
   * The totals of a fleet.
   *
   * @param caseNumber the position of the timetable in its input, starting at 1
   * @param unit the unit of {@code emptyRunning}
   * @param vehicles the number of vehicles
   * @param emptyRunning the total time spent on empty runs
   * @param dates a short description of the timetable's dates if all dates of a feed were read, and
   *     otherwise the empty string
   * @param unshifted the number of vehicles without shifts, or empty if shifts were not allowed
   */
  record OfFleet(
      int caseNumber,
      Unit unit,
      long vehicles,
      long emptyRunning,
      String dates,
      OptionalLong unshifted)
      implements Answer {
    /** Creates the totals of a fleet without dates or shifts. */
    public OfFleet(int caseNumber, Unit unit, long vehicles, long emptyRunning) {
      this(caseNumber, unit, vehicles, emptyRunning, "", OptionalLong.empty());
    }
  }
}
