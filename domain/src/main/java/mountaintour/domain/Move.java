package mountaintour.domain;

/**
 * A leg or an empty run. Times count from the beginning of the period in which the route starts.
 */
public sealed interface Move permits Leg, EmptyRun {
  int from();

  int to();

  /** The time at {@link #from} before leaving, transfer included. */
  long waiting();

  long depart();

  long arrive();

  /** The same move, {@code time} earlier. */
  Move earlierBy(long time);
}
