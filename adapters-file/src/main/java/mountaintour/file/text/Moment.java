package mountaintour.file.text;

import static mountaintour.application.draft.TimetableDraft.SECONDS_PER_DAY;

import java.time.LocalTime;
import java.util.List;
import mountaintour.application.Case;

/**
 * A point in time on a route, in the form in which it is shown to people, such as {@code day 2 Tue
 * 06:05}.
 *
 * @param day the number of the day, where the route starts on day 1
 * @param weekday {@code Mon} to {@code Sun} in a weekly timetable, and otherwise the empty string
 * @param clock the time of day, such as {@code 06:05}, or {@code 06:05:10} if the seconds are not
 *     zero
 */
public record Moment(long day, String weekday, String clock) {
  private static final List<String> WEEKDAYS =
      List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  /**
   * Converts a time in a solution, such as a leg's departure, to a day and a time of day.
   *
   * @param solved the timetable that was solved, which determines the time unit and the first day
   * @param time the time to convert, such as {@code leg.depart()}, in the timetable's time unit
   * @return the moment at {@code time}
   */
  public static Moment of(Case solved, long time) {
    long seconds = solved.unit().duration(time - solved.names().timeOrigin()).toSeconds();
    long firstDay =
        solved.unit().duration(solved.timetable().start()).toSeconds() / SECONDS_PER_DAY;
    long day = Math.floorDiv(seconds, SECONDS_PER_DAY);
    String weekday = solved.isWeekly() ? WEEKDAYS.get(Math.floorMod(day, 7)) : "";
    LocalTime clock = LocalTime.ofSecondOfDay(Math.floorMod(seconds, SECONDS_PER_DAY));
    return new Moment(day - firstDay + 1, weekday, clock.toString());
  }

  /**
   * Formats this moment without its day number.
   *
   * @return a text such as {@code 06:05}, or {@code Tue 06:05} in a weekly timetable
   */
  public String inPeriod() {
    return weekday.isEmpty() ? clock : weekday + " " + clock;
  }

  /**
   * Returns a text such as {@code day 2 06:05}, or {@code day 2 Tue 06:05} in a weekly timetable.
   */
  @Override
  public String toString() {
    return "day " + day + " " + inPeriod();
  }
}
