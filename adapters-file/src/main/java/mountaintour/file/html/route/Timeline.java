package mountaintour.file.html.route;

import java.util.ArrayList;
import java.util.List;
import mountaintour.application.Case;
import mountaintour.application.Unit;
import mountaintour.file.html.common.Bar;
import mountaintour.file.html.common.Legend;
import mountaintour.file.html.common.ListedMove;
import mountaintour.file.text.Moment;

/** The first days of a route, each with its bars of riding, empty running and waiting. */
final class Timeline {
  private static final int DAY = 86_400;
  private static final int MAX_ROWS = 200;
  private static final int MAX_ROWS_OF_NUMBERED_CASE = 62; // a page has many of those
  private static final int LEAST_FOLDED_DAYS = 3;

  private final List<Lane> rows = new ArrayList<>();
  private final long allDays;
  private final int maxRows;
  private long shownDays;

  /** One day, or several that a single bar fills. */
  record Lane(String label, List<Bar> bars) {}

  Timeline(Case solved, long total, List<ListedMove> moves, Legend legend) {
    maxRows = solved.numbered() ? MAX_ROWS_OF_NUMBERED_CASE : MAX_ROWS;
    Unit unit = solved.unit();
    long start = unit.duration(solved.timetable().start()).toSeconds();
    long origin = start / DAY * DAY;
    allDays = (start - origin + unit.duration(total).toSeconds() + DAY - 1) / DAY;
    long now = start - origin;
    for (ListedMove row : moves) {
      if (!isShown(now)) {
        break;
      }
      long depart = unit.duration(row.move().depart()).toSeconds() - origin;
      long arrive = unit.duration(row.move().arrive()).toSeconds() - origin;
      add(solved, now, depart, Bar.Content.waitBefore(row));
      add(solved, depart, arrive, Bar.Content.of(row, legend));
      now = arrive;
    }
  }

  List<Lane> rows() {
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
    return time / DAY < shownDays || rows.size() < maxRows;
  }

  /** Adds a bar, split at midnights. Times are seconds from the first day's midnight. */
  private void add(Case solved, long from, long to, Bar.Content content) {
    for (long at = from; at < to && isShown(at); at = shownDays * DAY) {
      if (at / DAY == shownDays) {
        long wholeDays = at % DAY == 0 ? (to - at) / DAY : 0;
        addRow(solved, wholeDays >= LEAST_FOLDED_DAYS ? wholeDays : 1);
      }
      long start = at % DAY;
      rows.get(rows.size() - 1).bars().add(content.at(start, Math.min(start + to - at, DAY), DAY));
    }
  }

  private void addRow(Case solved, long days) {
    long time =
        solved.timetable().start() + shownDays * (DAY / solved.unit().duration(1).toSeconds());
    String more = days > 1 ? "–" + (shownDays + days) : " " + Moment.of(solved, time).weekday();
    rows.add(new Lane(("Day " + (shownDays + 1) + more).strip(), new ArrayList<>()));
    shownDays += days;
  }
}
