package mountaintour.domain;

/**
 * A trip from one camp to another that is not a tour of the timetable, also called a deadhead. An
 * empty run leaves as soon as the previous tour arrives. The exception is a run from a depot, which
 * leaves just in time for its vehicle's next tour.
 *
 * @param from the camp that the run leaves
 * @param to the camp at which the run arrives
 * @param depart the time of departure, counted from the beginning of the period in which the route
 *     starts
 * @param arrive the time of arrival, counted in the same way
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
