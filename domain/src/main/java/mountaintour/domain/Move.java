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
   * transfer time. {@linkplain #timeInDepotAfter Time in a depot} is not included.
   */
  long waiting();

  /** Returns the time at which this leg or empty run leaves. */
  long depart();

  /** Returns the time at which this leg or empty run arrives. */
  long arrive();

  /**
   * Returns how long the vehicle stays in a depot between {@code previous}, the move before this
   * one, and this move. The result is 0 unless {@code previous} is an empty run with which the
   * vehicle {@linkplain Objective#hours returns to a depot}. That run has no length if the depot is
   * the camp where the tour ended.
   */
  default long timeInDepotAfter(Move previous) {
    return depart() - waiting() - previous.arrive();
  }

  /** Returns a copy of this leg or empty run that leaves and arrives earlier by {@code time}. */
  Move earlierBy(long time);
}
