package mountaintour.domain;

/**
 * One tour of a route, with the times at which it is taken. Times count from the beginning of the
 * period in which the route starts, so in a daily timetable 02:00 on the second day is hour 26.
 *
 * @param tour the number of the tour in the timetable
 * @param from the camp that the tour leaves
 * @param to the camp at which the tour arrives
 * @param waiting the whole time spent at {@code from} before leaving, including the minimum
 *     transfer time
 * @param depart the time of departure
 * @param arrive the time of arrival
 */
public record Leg(int tour, int from, int to, long waiting, long depart, long arrive)
    implements Move {
  @Override
  public Leg earlierBy(long time) {
    return new Leg(tour, from, to, waiting, depart - time, arrive - time);
  }
}
