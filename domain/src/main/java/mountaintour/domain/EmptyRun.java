package mountaintour.domain;

/**
 * A way from one camp to another without a tour. It leaves as soon as the tour before arrives. One
 * from a depot leaves just in time for the first tour.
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
