package mountaintour.domain.merging;

import java.util.List;
import mountaintour.domain.pairing.Finish;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.structures.IntList;

/**
 * The result of a {@link MergeSearch}: where to join the loops so that they form one route.
 *
 * @param finishes tours that arrive at the base. Their loops are joined there, and need no merge.
 *     The last of these tours ends the route.
 * @param camps the camps at which to merge, in the order in which to make the merges
 * @param extraWaitingBound the waiting that joining the loops is proven to add, at the least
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
