package mountaintour.domain;

import java.util.Arrays;

/** The fastest route found: {@code total = riding + leastWaiting + period * merges}. */
public final class Solution {
  private final Timetable timetable;
  private final Pairing pairing;
  private final Merges merges;

  Solution(Timetable timetable, Pairing pairing, Merges merges) {
    this.timetable = timetable;
    this.pairing = pairing;
    this.merges = merges;
  }

  /** The time from the start to the last arrival. */
  public long total() {
    return riding() + waiting();
  }

  /** No route is faster than this. */
  public long lowerBound() {
    return riding() + pairing.waiting() + merges.leastExtraWaiting();
  }

  /** Whether the total is proven least. It is not only when the work limit ran out. */
  public boolean isOptimal() {
    return lowerBound() == total();
  }

  /** The sum of the tours' durations. */
  public long riding() {
    return timetable.riding();
  }

  /** All time not spent riding. */
  public long waiting() {
    return leastWaiting() + (long) timetable.period() * merges();
  }

  /** The least waiting, transfers included, of any pairing that finishes as this route does. */
  public long leastWaiting() {
    return pairing.waiting() + merges.finish().delay();
  }

  /** How many times an extra period is spent at a camp to join loops. */
  public int merges() {
    return merges.camps().size();
  }

  /** The camps where those extra periods are spent, in order of number. */
  public int[] mergeCamps() {
    int[] camps = merges.camps().toArray();
    Arrays.sort(camps);
    return camps;
  }

  /** Builds the route, in time and memory near-linear in tours. Each call builds it anew. */
  public Route route() {
    return new Route(timetable, Splicer.order(timetable, pairing, merges));
  }
}
