package mountaintour.domain.merging;

import java.util.List;
import mountaintour.domain.pairing.Finish;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.structures.IntList;

/**
 * The result of a {@link MergeSearch}: where to join the loops so that they form one route.
 *
 * @param finishes the arrivals at the base whose loops are joined there, one for each loop. The
 *     route ends with the last of them.
 * @param camps the camps at which to wait an extra period. In this order, each joins loops that are
 *     still separate.
 * @param extraWaitingBound a proven lower bound on the waiting that any route adds to that of the
 *     pairing
 * @param workLimitReached whether the work limit ended the search for fewer merges
 */
public record Merges(
    List<Finish> finishes, IntList camps, long extraWaitingBound, boolean workLimitReached) {
  /**
   * Returns the time between tours on the route that results from applying these merges to {@code
   * pairing}. The totals are computed without building the route.
   */
  public Gaps gaps(Pairing pairing, int period) {
    long sum = pairing.waiting() + finish().delay() + (long) period * camps.size();
    return new Gaps(sum, pairing.waiting() + extraWaitingBound, 0, camps, workLimitReached);
  }

  Finish finish() {
    return finishes.get(finishes.size() - 1);
  }
}
