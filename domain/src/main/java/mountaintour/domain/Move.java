package mountaintour.domain;

/**
 * One step of a route: either a {@link Leg}, which rides a tour, or an {@link EmptyRun}. Times
 * count from the beginning of the period in which the route starts.
 */
public sealed interface Move permits Leg, EmptyRun {
  /** Returns the camp that this leg or empty run leaves. */
  int from();

  /** Returns the camp at which this leg or empty run arrives. */
  int to();

  /**
   * Returns the whole time spent at the {@link #from} camp before leaving, including the minimum
   * transfer time.
   */
  long waiting();

  /** Returns the time at which this leg or empty run leaves. */
  long depart();

  /** Returns the time at which this leg or empty run arrives. */
  long arrive();

  /** Returns a copy of this leg or empty run that leaves and arrives earlier by {@code time}. */
  Move earlierBy(long time);
}
