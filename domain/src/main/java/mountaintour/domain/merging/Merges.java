package mountaintour.domain.merging;

import java.util.List;
import mountaintour.domain.pairing.Finish;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.structures.IntList;

/**
 * The result of a {@link MergeSearch}: where to join the loops so that they form one route.
 *
 * @param finishes the loops that are joined at the base without a merge, each given by one of its
 *     arrivals there. The route ends with the last of these arrivals.
 * @param camps the camps at which the route waits an extra period to join loops, in the order in
 *     which the merges are to be applied
 * @param extraWaitingBound a proven lower bound on how much longer any route waits than the best
 *     pairing does
 * @param workLimitReached whether the search for fewer merges stopped at its work limit
 */
public record Merges(
    List<Finish> finishes, IntList camps, long extraWaitingBound, boolean workLimitReached) {
  /**
   * Returns how much time the route will spend between tours once these merges are applied to
   * {@code pairing}. The route itself is not built.
   */
  public Gaps gaps(Pairing pairing, int period) {
    long sum = pairing.waiting() + finish().delay() + (long) period * camps.size();
    return new Gaps(sum, pairing.waiting() + extraWaitingBound, 0, camps, workLimitReached);
  }

  Finish finish() {
    return finishes.get(finishes.size() - 1);
  }
}
