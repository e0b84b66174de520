package mountaintour.domain;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Thrown when some camps have unequal numbers of arrivals and departures, so that no round trip can
 * take every tour. If empty runs connect several camps, their arrivals and departures are added up,
 * and the totals are reported for the lowest-numbered of those camps.
 */
public final class UnbalancedException extends NoRouteException {
  private static final long serialVersionUID = 1;

  private final String part;
  private final int[] arrivals;
  private final int[] departures;
  private final boolean connected;

  UnbalancedException(String part, int[] arrivals, int[] departures, boolean connected) {
    super(
        (part.isEmpty() ? "" : "part " + part + ", ")
            + describe(Arrays.mismatch(arrivals, departures), arrivals, departures));
    this.part = part;
    this.arrivals = arrivals;
    this.departures = departures;
    this.connected = connected;
  }

  /**
   * Returns the name of the part in which arrivals and departures do not match, or the empty string
   * if the tours are in no part.
   */
  public String part() {
    return part;
  }

  /** Returns the camps that have unequal numbers of arrivals and departures, in ascending order. */
  public int[] camps() {
    return IntStream.range(0, arrivals.length)
        .filter(camp -> arrivals[camp] != departures[camp])
        .toArray();
  }

  /** Returns the number of tours that arrive at {@code camp}. */
  public int arrivals(int camp) {
    return arrivals[camp];
  }

  /** Returns the number of tours that leave {@code camp}. */
  public int departures(int camp) {
    return departures[camp];
  }

  /**
   * Returns whether all camps are connected. If they are, allowing {@linkplain
   * Timetable.Builder#emptyRunsAlongTours empty runs along the tours} would fix the imbalance and
   * make a route possible.
   */
  public boolean isInOnePiece() {
    return connected;
  }

  private static String describe(int camp, int[] arrivals, int[] departures) {
    return "camp " + camp + ": " + arrivals[camp] + " in, " + departures[camp] + " out";
  }
}
