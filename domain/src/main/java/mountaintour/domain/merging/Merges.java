package mountaintour.domain.merging;

import java.util.List;
import mountaintour.domain.pairing.Finish;
import mountaintour.domain.pairing.Pairing;
import mountaintour.domain.structures.IntList;

/**
 * How the loops become one route.
 *
 * @param finishes the finishes whose loops are joined at the base, each a different loop; the route
 *     ends with the last
 * @param camps where an extra period is spent; taken in this order, each joins loops still apart
 * @param extraWaitingBound a bound on what any route adds to the waiting of the pairing
 * @param workLimitReached whether the work limit ended the search for fewer camps
 */
public record Merges(
    List<Finish> finishes, IntList camps, long extraWaitingBound, boolean workLimitReached) {
  /**
   * The gaps of the route that these merges make of a pairing. They are known without its order.
   */
  public Gaps gaps(Pairing pairing, int period) {
    long sum = pairing.waiting() + finish().delay() + (long) period * camps.size();
    return new Gaps(sum, pairing.waiting() + extraWaitingBound, 0, camps, workLimitReached);
  }

  Finish finish() {
    return finishes.get(finishes.size() - 1);
  }
}
