package mountaintour.domain;

/**
 * A move from one camp to another without a tour. An empty run leaves as soon as the previous tour
 * arrives, except that a run from a depot leaves just in time for the block's first tour.
 *
 * @param from the camp that the run leaves
 * @param to the camp at which the run arrives
 * @param depart the time of departure, from the beginning of the period in which the route starts
 * @param arrive the time of arrival, on the same scale
 */
public record EmptyRun(int from, int to, long depart, long arrive) implements Move {
  @Override
  public long waiting() {
    return 0;
  }

  @Override
  public EmptyRun earlierBy(long time) {
    return new EmptyRun(from, to, depart - time, arrive - time);
  }
}
