package mountaintour.file.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mountaintour.domain.Timetable;

/** A row for each camp, in order of first visit, and the route as a line from left to right. */
record Drawing(List<CampRow> rows, List<Step> steps, int height, int leastWidth) {
  private static final int MAX_CAMPS = 60;
  private static final int MAX_TOURS = 400;
  // In pixels. The style sheet gives the camps' labels the same height.
  private static final int ROW = 28;
  private static final int LEG = 7;

  record CampRow(String name, boolean base, boolean merge, int y) {}

  /** A leg's line. Every few legs, {@code tick} is the leg's number. */
  record Step(String x1, String x2, String middle, CampRow from, int y2, String tick, LegRow row) {}

  static boolean fits(Timetable timetable) {
    return timetable.camps() <= MAX_CAMPS && timetable.tours() <= MAX_TOURS;
  }

  static Drawing of(List<LegRow> legs) {
    Map<Integer, CampRow> rows = new LinkedHashMap<>();
    for (LegRow row : legs) {
      int y = ROW * (rows.size() + 1) + ROW / 2;
      rows.putIfAbsent(row.leg().from(), new CampRow(row.from(), rows.isEmpty(), row.merging(), y));
    }
    int every = legs.size() <= 12 ? 1 : legs.size() <= 60 ? 5 : 10;
    List<Step> steps = new ArrayList<>();
    for (LegRow row : legs) {
      steps.add(
          new Step(
              Totals.percent(row.number() - 1, legs.size()),
              Totals.percent(row.number(), legs.size()),
              Totals.percent(2L * row.number() - 1, 2L * legs.size()),
              Objects.requireNonNull(rows.get(row.leg().from())),
              Objects.requireNonNull(rows.get(row.leg().to())).y(),
              row.number() == 1 || row.number() % every == 0 ? "" + row.number() : "",
              row));
    }
    return new Drawing(
        List.copyOf(rows.values()), steps, ROW * (rows.size() + 1), LEG * legs.size());
  }

  int baseY() {
    return rows.get(0).y();
  }
}
