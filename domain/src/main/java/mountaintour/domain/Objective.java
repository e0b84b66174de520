package mountaintour.domain;

import java.util.Objects;
import mountaintour.domain.fleet.hours.HoursCosts;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Fleet} minimises after the number of vehicles. Instances are immutable.
 *
 * @see Timetable.Builder#objective
 */
public final class Objective {
  /** The default objective, which minimises the empty running. Waiting costs nothing. */
  public static final Objective EMPTY_RUNNING = new Objective(null);

  private static final int MAX_TIME = 1 << 28; // keeps the cost of every connection within an int

  final @Nullable HoursCosts hours;

  Objective(@Nullable HoursCosts hours) {
    this.hours = hours;
  }

  /**
   * Returns the objective that minimises {@link Fleet#cost}: the {@linkplain Fleet#timeOut time
   * out}, plus the empty running, plus a penalty for each route change.
   *
   * <p>Between two tours that are not linked, a vehicle may <em>return</em>: it runs to any depot,
   * and later leaves that depot for its next tour. Time in the depot is free, and a return is no
   * route change. The gap between the tours must cover the turn, both runs and {@code
   * minDepotStay}.
   *
   * @param routeChange the cost of one route change, in the timetable's unit of time
   * @param minDepotStay the shortest stay in a depot, not counting the turn
   * @throws IllegalArgumentException if {@code routeChange} is negative, {@code minDepotStay} is
   *     not positive, or either exceeds 2<sup>28</sup>
   */
  public static Objective hours(int routeChange, int minDepotStay) {
    Ranges.check("the cost of a route change", routeChange, 0, MAX_TIME);
    Ranges.check("the stay in a depot", minDepotStay, 1, MAX_TIME);
    return new Objective(new HoursCosts(routeChange, minDepotStay));
  }

  /** Returns whether this objective was made by {@link #hours}. */
  public boolean isHours() {
    return hours != null;
  }

  /** Returns the cost of one route change, which is 0 for {@link #EMPTY_RUNNING}. */
  public int routeChange() {
    return hours == null ? 0 : hours.routeChange();
  }

  @Override
  @SuppressWarnings("exports") // users of this module need not have JSpecify
  public boolean equals(@Nullable Object other) {
    return other instanceof Objective that && Objects.equals(hours, that.hours);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(hours);
  }

  @Override
  public String toString() {
    return "Objective[" + (hours == null ? "empty running" : hours) + "]";
  }
}
