package mountaintour.domain;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.merging.Gaps;
import org.jspecify.annotations.Nullable;

/**
 * The fastest route that a {@link Solver} found, with a breakdown of its time: {@code total =
 * riding + emptyRunning + leastWaiting + period * merges}. Solutions are immutable, and two
 * solutions are equal if their figures and their routes are equal.
 */
public final class Solution {
  private final TourGraph graph;
  private final Gaps gaps;
  private final Supplier<int[]> tourOrder; // lazy, as most callers want only the figures

  Solution(TourGraph graph, Gaps gaps, Supplier<int[]> tourOrder) {
    this.graph = graph;
    this.gaps = gaps;
    this.tourOrder = tourOrder;
  }

  /** Returns the time from the start of the route until its final arrival at the base. */
  public long total() {
    return riding() + gaps.sum();
  }

  /** Returns a proven lower bound on the {@link #total} of any route through the timetable. */
  public long lowerBound() {
    return riding() + gaps.lowerBound();
  }

  /**
   * Returns whether this route is proven to be the fastest. Without empty runs, that is always so
   * unless the solver reached its work limit.
   */
  public boolean isOptimal() {
    return lowerBound() == total();
  }

  /**
   * Returns whether the solver reached its work limit before it could prove this route the fastest.
   * If true, a higher limit may give a faster route or a higher lower bound. If false, a higher
   * limit would not improve the result.
   */
  public boolean isCutShort() {
    return gaps.workLimitReached() && !isOptimal();
  }

  /** Returns the sum of the durations of all tours. */
  public long riding() {
    return graph.ridingTime();
  }

  /** Returns the total time spent on empty runs. */
  public long emptyRunning() {
    return gaps.emptyRunning();
  }

  /**
   * Returns the total time that the route spends at camps, including the minimum transfer times.
   */
  public long waiting() {
    return gaps.sum() - emptyRunning();
  }

  /**
   * Returns the route's waiting time, leaving out the extra period at each merge. For example, for
   * a daily route with 30 hours of waiting and one merge, the result is 6 hours.
   *
   * <p>Without empty runs, this waiting is unavoidable: every route that ends with the same tour
   * waits at least this long.
   */
  public long leastWaiting() {
    return waiting() - (long) graph.period() * merges();
  }

  /**
   * Returns the number of merges. At each merge, the route waits one extra period at a camp in
   * order to join loops.
   */
  public int merges() {
    return gaps.mergeCamps().size();
  }

  /**
   * Returns a new array of the camps at which the route waits an extra period, in ascending order.
   */
  public int[] mergeCamps() {
    int[] camps = gaps.mergeCamps().toArray();
    Arrays.sort(camps);
    return camps;
  }

  /**
   * Builds and returns the route. Each call builds it again, in time and memory that are
   * near-linear in the number of tours.
   */
  public Route route() {
    return Route.fromBase(graph, tourOrder.get());
  }

  @Override
  @SuppressWarnings("exports") // users of this module need not have JSpecify
  public boolean equals(@Nullable Object other) {
    return other instanceof Solution that
        && lowerBound() == that.lowerBound()
        && leastWaiting() == that.leastWaiting()
        && isCutShort() == that.isCutShort()
        && Arrays.equals(mergeCamps(), that.mergeCamps())
        && route().equals(that.route());
  }

  @Override
  public int hashCode() {
    return Objects.hash(total(), lowerBound(), emptyRunning(), merges());
  }

  @Override
  public String toString() {
    return ("Solution[total=" + total() + ", lowerBound=" + lowerBound() + ", riding=" + riding())
        + (", emptyRunning=" + emptyRunning() + ", leastWaiting=" + leastWaiting())
        + (", merges=" + merges() + "]");
  }

  /**
   * Returns the faster of this solution and {@code other}, or {@code other} if they are equally
   * fast. The result always has this solution's lower bound.
   */
  Solution orFaster(Solution other) {
    Solution faster = other.total() <= total() ? other : this;
    Gaps best = faster.gaps;
    boolean workLimitReached = gaps.workLimitReached() || other.gaps.workLimitReached();
    return new Solution(
        graph,
        new Gaps(
            best.sum(),
            gaps.lowerBound(),
            best.emptyRunning(),
            best.mergeCamps(),
            workLimitReached),
        faster.tourOrder);
  }
}
