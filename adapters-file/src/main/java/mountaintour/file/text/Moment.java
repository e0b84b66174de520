package mountaintour.file.text;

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
  private static final int SECONDS_PER_DAY = 86_400;
  private static final List<String> WEEKDAYS =
      List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  /** The moment of a time in the case's unit, counted as a leg's times are. */
  public static Moment of(Case solved, long time) {
    long seconds = solved.unit().duration(time).toSeconds();
    long firstDay =
        solved.unit().duration(solved.timetable().start()).toSeconds() / SECONDS_PER_DAY;
    long day = Math.floorDiv(seconds, SECONDS_PER_DAY);
    String weekday = solved.isWeekly() ? WEEKDAYS.get(Math.floorMod(day, 7)) : "";
    return new Moment(day - firstDay + 1, weekday, clock(Math.floorMod(seconds, SECONDS_PER_DAY)));
  }

  /** The time within its period: {@code 06:05}, or {@code Tue 06:05}. */
  public String inPeriod() {
    return weekday.isEmpty() ? clock : weekday + " " + clock;
  }

  /** {@code day 2 06:05}, or {@code day 2 Tue 06:05}. */
  @Override
  public String toString() {
    return "day " + day + " " + inPeriod();
  }

  private static String clock(int seconds) {
    char[] text = {0, 0, ':', 0, 0, ':', 0, 0};
    int[] parts = {seconds / 3600, seconds / 60 % 60, seconds % 60};
    for (int i = 0; i < parts.length; i++) {
      text[3 * i] = (char) ('0' + parts[i] / 10);
      text[3 * i + 1] = (char) ('0' + parts[i] % 10);
    }
    return new String(text, 0, parts[2] == 0 ? 5 : 8);
  }
}
