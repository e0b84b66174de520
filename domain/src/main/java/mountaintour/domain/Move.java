package mountaintour.domain;

/**
 * One step of a route: either a {@link Leg}, which rides a tour, or an {@link EmptyRun}. Times
 * count from the beginning of the period in which the route starts.
 */
public sealed interface Move permits Leg, EmptyRun {
  /** Returns the camp that this move leaves. */
  int from();

  /** Returns the camp at which this move arrives. */
  int to();

  /** Returns the time spent at the {@link #from} camp before leaving, including the transfer. */
  long waiting();

  /** Returns the time at which this move leaves. */
  long depart();

  /** Returns the time at which this move arrives. */
  long arrive();

  /**
   * Returns a copy of this move with {@code time} subtracted from its departure and its arrival.
   */
  Move earlierBy(long time);
}
