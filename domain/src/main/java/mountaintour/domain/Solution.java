package mountaintour.domain;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import mountaintour.domain.graph.TourGraph;
import mountaintour.domain.merging.Gaps;
import org.jspecify.annotations.Nullable;

/**
 * The fastest route found: {@code total = riding + emptyRunning + leastWaiting + period * merges}.
 * Two solutions are equal if their figures and their routes are.
 */
public final class Solution {
  private final TourGraph graph;
  private final Gaps gaps;
  private final Supplier<int[]> tourOrder; // of the tours; most callers want only the figures

  Solution(TourGraph graph, Gaps gaps, Supplier<int[]> tourOrder) {
    this.graph = graph;
    this.gaps = gaps;
    this.tourOrder = tourOrder;
  }

  /** The time from the start to the last arrival. */
  public long total() {
    return riding() + gaps.sum();
  }

  /** No route is faster than this. */
  public long lowerBound() {
    return riding() + gaps.lowerBound();
  }

  /** Whether the total is proven least. Without empty runs it is, unless the work limit ran out. */
  public boolean isOptimal() {
    return lowerBound() == total();
  }

  /**
   * Whether the total is unproven and the solver's work limit ended a search. A higher limit may
   * then give a faster route or a higher bound; otherwise it changes neither.
   */
  public boolean isCutShort() {
    return gaps.workLimitReached() && !isOptimal();
  }

  /** The sum of the tours' durations. */
  public long riding() {
    return graph.ridingTime();
  }

  /** The time spent on empty runs. */
  public long emptyRunning() {
    return gaps.emptyRunning();
  }

  /** All time spent neither riding nor on empty runs. */
  public long waiting() {
    return gaps.sum() - emptyRunning();
  }

  /**
   * The waiting without the merges, transfers included. Without empty runs, that is the least of
   * any pairing that finishes as this route does.
   */
  public long leastWaiting() {
    return waiting() - (long) graph.period() * merges();
  }

  /** How many times an extra period is spent at a camp to join loops. */
  public int merges() {
    return gaps.mergeCamps().size();
  }

  /** The camps where those extra periods are spent, in order of number. */
  public int[] mergeCamps() {
    int[] camps = gaps.mergeCamps().toArray();
    Arrays.sort(camps);
    return camps;
  }

  /** Builds the route, in time and memory near-linear in tours. Each call builds it anew. */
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

  /** The other's route if it is no slower, under this solution's lower bound. */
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
