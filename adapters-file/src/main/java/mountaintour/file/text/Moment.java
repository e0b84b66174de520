package mountaintour.file.text;

import java.time.Duration;
import java.util.List;
import mountaintour.application.Case;

/**
 * A time of a route as a person reads it.
 *
 * @param day counted from 1, the day the route starts
 * @param weekday {@code Mon} to {@code Sun} in a weekly timetable, otherwise empty
 * @param clock {@code 06:05}, or {@code 06:05:10} where there are seconds
 */
public record Moment(long day, String weekday, String clock) {
  private static final List<String> WEEKDAYS =
      List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  /** The moment of a time in the case's unit, counted as a leg's times are. */
  public static Moment of(Case solved, long time) {
    Duration since = solved.unit().duration(time);
    long firstDay = solved.unit().duration(solved.timetable().start()).toDays();
    String clock = twoDigits(since.toHoursPart()) + ":" + twoDigits(since.toMinutesPart());
    return new Moment(
        since.toDays() - firstDay + 1,
        solved.isWeekly() ? WEEKDAYS.get((int) (since.toDays() % 7)) : "",
        since.toSecondsPart() == 0 ? clock : clock + ":" + twoDigits(since.toSecondsPart()));
  }

  /** {@code day 2 06:05}, or {@code day 2 Tue 06:05}. */
  @Override
  public String toString() {
    return "day " + day + (weekday.isEmpty() ? " " : " " + weekday + " ") + clock;
  }

  private static String twoDigits(int value) {
    return value < 10 ? "0" + value : Integer.toString(value);
  }
}
