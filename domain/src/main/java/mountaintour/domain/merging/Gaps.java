package mountaintour.domain.merging;

import mountaintour.domain.structures.IntList;

/**
 * A summary of the time that a route spends between its tours.
 *
 * @param sum the total time between tours, which consists of waiting and empty runs
 * @param lowerBound a proven lower bound on {@code sum} for any route
 * @param emptyRunning the amount of {@code sum} that is spent on empty runs
 * @param mergeCamps the camps at which the route waits an extra period to join loops
 * @param workLimitReached whether the search for a faster route stopped at its work limit
 */
public record Gaps(
    long sum, long lowerBound, long emptyRunning, IntList mergeCamps, boolean workLimitReached) {}
