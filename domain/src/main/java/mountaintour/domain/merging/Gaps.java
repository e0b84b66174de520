package mountaintour.domain.merging;

import mountaintour.domain.structures.IntList;

/**
 * The time that a route spends off its tours.
 *
 * @param sum all of it: transfers, empty runs and waiting
 * @param lowerBound no route's sum is less
 * @param emptyRunning the part that is spent on empty runs
 * @param mergeCamps the camps where a period is spent waiting to join loops
 * @param workLimitReached whether the work limit ended a search for a smaller sum
 */
public record Gaps(
    long sum, long lowerBound, long emptyRunning, IntList mergeCamps, boolean workLimitReached) {}
