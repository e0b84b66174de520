package mountaintour.domain;

/**
 * One tour of a route. Times count from the beginning of the period in which the route starts.
 *
 * @param waiting the time at {@code from} before leaving, transfer included
 */
public record Leg(int tour, int from, int to, long waiting, long depart, long arrive)
    implements Move {
  @Override
  public Leg earlierBy(long time) {
    return new Leg(tour, from, to, waiting, depart - time, arrive - time);
  }
}
