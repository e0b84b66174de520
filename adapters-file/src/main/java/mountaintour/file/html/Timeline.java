package mountaintour.file.html;

import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.file.text.Moment;

/** The first days of a route, each with its stretches of riding and waiting. */
final class Timeline {
  private static final int DAY = 86_400;
  private static final int MAX_ROWS = 62;
  private static final int LEAST_FOLDED_DAYS = 3;
  private static final int LABELLED_SECONDS = 2400;

  private final List<Row> rows = new ArrayList<>();
  private final long allDays;
  private long shownDays;

  /** One day, or several that a single stretch fills. */
  record Row(String label, List<Stretch> stretches) {}

  record Stretch(String kind, String left, String width, String label, String details) {}

  Timeline(Case solved, long total, List<LegRow> legs) {
    Unit unit = solved.unit();
    long start = unit.duration(solved.timetable().start()).toSeconds();
    long origin = start / DAY * DAY;
    allDays = (start - origin + unit.duration(total).toSeconds() + DAY - 1) / DAY;
    long now = start - origin;
    for (LegRow row : legs) {
      if (!isShown(now)) {
        break;
      }
      long depart = unit.duration(row.leg().depart()).toSeconds() - origin;
      long arrive = unit.duration(row.leg().arrive()).toSeconds() - origin;
      add(solved, now, depart, "wait", "", row.waitDetails());
      add(solved, depart, arrive, "ride", "" + row.number(), row.rideDetails());
      now = arrive;
    }
  }

  List<Row> rows() {
    return rows;
  }

  long allDays() {
    return allDays;
  }

  long shownDays() {
    return shownDays;
  }

  boolean daysCut() {
    return shownDays < allDays;
  }

  private boolean isShown(long time) {
    return time / DAY < shownDays || rows.size() < MAX_ROWS;
  }

  /** Adds a stretch, split at midnights. Times are seconds from the first day's midnight. */
  private void add(Case solved, long from, long to, String kind, String label, String details) {
    for (long at = from; at < to && isShown(at); at = shownDays * DAY) {
      if (at / DAY == shownDays) {
        long wholeDays = at % DAY == 0 ? (to - at) / DAY : 0;
        addRow(solved, wholeDays >= LEAST_FOLDED_DAYS ? wholeDays : 1);
      }
      long length = Math.min(to - at, DAY - at % DAY);
      String text = length >= LABELLED_SECONDS ? label : "";
      rows.get(rows.size() - 1)
          .stretches()
          .add(
              new Stretch(
                  kind, Totals.percent(at % DAY, DAY), Totals.percent(length, DAY), text, details));
    }
  }

  private void addRow(Case solved, long days) {
    long time =
        solved.timetable().start() + shownDays * (DAY / solved.unit().duration(1).toSeconds());
    String more = days > 1 ? "–" + (shownDays + days) : " " + Moment.of(solved, time).weekday();
    rows.add(new Row(("Day " + (shownDays + 1) + more).strip(), new ArrayList<>()));
    shownDays += days;
  }
}
