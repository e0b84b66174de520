package mountaintour.domain;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some camps are reached more or less often than they are left. A group of camps that empty runs
 * join is counted together, under its lowest camp.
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

  /** The name of the part whose tours were counted, or the empty string. */
  public String part() {
    return part;
  }

  /** The camps at fault, in order. */
  public int[] camps() {
    return IntStream.range(0, arrivals.length)
        .filter(camp -> arrivals[camp] != departures[camp])
        .toArray();
  }

  public int arrivals(int camp) {
    return arrivals[camp];
  }

  public int departures(int camp) {
    return departures[camp];
  }

  /** Whether the camps are all connected, so that empty runs along the tours would give a route. */
  public boolean isInOnePiece() {
    return connected;
  }

  private static String describe(int camp, int[] arrivals, int[] departures) {
    return "camp " + camp + ": " + arrivals[camp] + " in, " + departures[camp] + " out";
  }
}
