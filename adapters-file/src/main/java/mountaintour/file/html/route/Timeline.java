package mountaintour.file.html.route;

import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.file.html.common.Bar;
import mountaintour.file.html.common.Legend;
import mountaintour.file.html.common.MoveView;
import mountaintour.file.text.Moment;

/**
 * A day-by-day chart of a route, with bars for riding, empty runs and waiting. Only the first days
 * of a long route are shown.
 */
final class Timeline {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int MAX_ROWS = 200;
  private static final int MAX_ROWS_OF_NUMBERED_CASE = 62; // contest input has many cases per page
  private static final int MIN_COLLAPSED_DAYS = 3;

  final List<DayRow> rows = new ArrayList<>();
  final long dayCount;
  long shownDayCount;
  private final int maxRows;

  /**
   * A row of the day-by-day chart of a route. A row normally covers one day. If a single tour,
   * empty run or wait fills several whole days, those days share one row.
   */
  record DayRow(String label, List<Bar> bars) {}

  Timeline(Case solved, long total, List<MoveView> moves, Legend legend) {
    maxRows = solved.numbered() ? MAX_ROWS_OF_NUMBERED_CASE : MAX_ROWS;
    Unit unit = solved.unit();
    long start = unit.duration(solved.timetable().start()).toSeconds();
    long origin = start / SECONDS_PER_DAY * SECONDS_PER_DAY;
    dayCount =
        (start - origin + unit.duration(total).toSeconds() + SECONDS_PER_DAY - 1) / SECONDS_PER_DAY;
    long now = start - origin;
    for (MoveView view : moves) {
      if (!isShown(now)) {
        break;
      }
      long depart = unit.duration(view.move().depart()).toSeconds() - origin;
      long arrive = unit.duration(view.move().arrive()).toSeconds() - origin;
      addBar(solved, now, depart, Bar.Content.waitBefore(view));
      addBar(solved, depart, arrive, Bar.Content.of(view, legend));
      now = arrive;
    }
  }

  boolean daysTruncated() {
    return shownDayCount < dayCount;
  }

  private boolean isShown(long time) {
    return time / SECONDS_PER_DAY < shownDayCount || rows.size() < maxRows;
  }

  /**
   * Adds a bar to the chart for the times from {@code from} to {@code to}. A bar that crosses
   * midnight continues in the next day's row. Times are in seconds from the start of the first day.
   */
  private void addBar(Case solved, long from, long to, Bar.Content content) {
    for (long time = from; time < to && isShown(time); time = shownDayCount * SECONDS_PER_DAY) {
      if (time / SECONDS_PER_DAY == shownDayCount) {
        long wholeDays = time % SECONDS_PER_DAY == 0 ? (to - time) / SECONDS_PER_DAY : 0;
        addRow(solved, wholeDays >= MIN_COLLAPSED_DAYS ? wholeDays : 1);
      }
      long start = time % SECONDS_PER_DAY;
      rows.get(rows.size() - 1)
          .bars()
          .add(content.toBar(start, Math.min(start + to - time, SECONDS_PER_DAY), SECONDS_PER_DAY));
    }
  }

  private void addRow(Case solved, long days) {
    long time =
        solved.timetable().start()
            + shownDayCount * (SECONDS_PER_DAY / solved.unit().duration(1).toSeconds());
    String suffix =
        days > 1 ? "–" + (shownDayCount + days) : " " + Moment.of(solved, time).weekday();
    rows.add(new DayRow(("Day " + (shownDayCount + 1) + suffix).strip(), new ArrayList<>()));
    shownDayCount += days;
  }
}
