package mountaintour.domain.merging;

import mountaintour.domain.structures.IntList;

/**
 * The totals of the time that a route spends between tours.
 *
 * @param sum the total of all transfers, empty runs and waiting
 * @param lowerBound a proven lower bound on {@code sum} for any route
 * @param emptyRunning the share of {@code sum} that is spent on empty runs
 * @param mergeCamps the camps at which the route waits an extra period to join loops
 * @param workLimitReached whether the work limit ended the search for a faster route
 */
public record Gaps(
    long sum, long lowerBound, long emptyRunning, IntList mergeCamps, boolean workLimitReached) {}
