package mountaintour.file.html;

import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.file.text.Moment;

/** The first days of a route, each with its stretches of riding and waiting. */
record Timeline(List<Day> days, long allDays) {
  private static final int DAY = 86_400;
  private static final int MAX_DAYS = 62;
  private static final int LABELLED_SECONDS = 2400;

  record Day(String label, List<Stretch> stretches) {}

  record Stretch(String kind, String left, String width, String label, String details) {}

  static Timeline of(Case solved, long total, List<LegRow> legs) {
    Unit unit = solved.unit();
    long start = unit.duration(solved.timetable().start()).toSeconds();
    long origin = start / DAY * DAY;
    long allDays = (start - origin + unit.duration(total).toSeconds() + DAY - 1) / DAY;
    Timeline timeline = new Timeline(new ArrayList<>(), allDays);
    long now = start - origin;
    for (LegRow row : legs) {
      if (now >= (long) MAX_DAYS * DAY) {
        break;
      }
      long depart = unit.duration(row.leg().depart()).toSeconds() - origin;
      long arrive = unit.duration(row.leg().arrive()).toSeconds() - origin;
      timeline.add(solved, now, depart, "wait", "", row.waitDetails());
      timeline.add(solved, depart, arrive, "ride", "" + row.number(), row.rideDetails());
      now = arrive;
    }
    return timeline;
  }

  int shownDays() {
    return days.size();
  }

  boolean daysCut() {
    return days.size() < allDays;
  }

  /** Adds a stretch, split at each midnight. Times are seconds from the first day's midnight. */
  private void add(Case solved, long from, long to, String kind, String label, String details) {
    for (long at = from; at < to && at / DAY < MAX_DAYS; at = (at / DAY + 1) * DAY) {
      if (at / DAY == days.size()) {
        days.add(new Day(dayLabel(solved, days.size()), new ArrayList<>()));
      }
      long length = Math.min(to - at, DAY - at % DAY);
      days.get(days.size() - 1)
          .stretches()
          .add(
              new Stretch(
                  kind,
                  Totals.percent(at % DAY, DAY),
                  Totals.percent(length, DAY),
                  length >= LABELLED_SECONDS ? label : "",
                  details));
    }
  }

  private static String dayLabel(Case solved, int day) {
    long time = solved.timetable().start() + day * (DAY / solved.unit().duration(1).toSeconds());
    return ("Day " + (day + 1) + " " + Moment.of(solved, time).weekday()).strip();
  }
}
