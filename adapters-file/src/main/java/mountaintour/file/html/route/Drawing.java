package mountaintour.file.html.route;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mountaintour.domain.Timetable;
import mountaintour.file.html.common.Figures;
import mountaintour.file.html.common.ListedMove;

/** A row for each camp, in order of first visit, and the route as a line from left to right. */
record Drawing(List<DrawnCamp> rows, List<Step> steps, int height, int leastWidth) {
  private static final int MAX_CAMPS = 80;
  private static final int MAX_TOURS = 4000;
  // In pixels. The style sheet gives the camps' labels the same height.
  private static final int ROW = 28;
  private static final int LEG = 7;

  record DrawnCamp(String name, boolean base, boolean merge, int y) {}

  /** A move's line. Every few legs, {@code tick} is the leg's number. */
  record Step(
      String x1, String x2, String middle, DrawnCamp from, int y2, String tick, ListedMove row) {}

  static boolean fits(Timetable timetable) {
    return timetable.camps() <= MAX_CAMPS && timetable.tours() <= MAX_TOURS;
  }

  static Drawing of(List<ListedMove> moves) {
    Map<Integer, DrawnCamp> rows = new LinkedHashMap<>();
    for (ListedMove row : moves) {
      int y = ROW * (rows.size() + 1) + ROW / 2;
      rows.putIfAbsent(
          row.move().from(), new DrawnCamp(row.text().from(), rows.isEmpty(), row.merging(), y));
    }
    int every = moves.size() <= 12 ? 1 : moves.size() <= 60 ? 5 : 10;
    List<Step> steps = new ArrayList<>();
    for (ListedMove row : moves) {
      int done = steps.size();
      boolean ticked =
          !row.isRun() && (row.number().equals("1") || Integer.parseInt(row.number()) % every == 0);
      steps.add(
          new Step(
              Figures.percent(done, moves.size()),
              Figures.percent(done + 1, moves.size()),
              Figures.percent(2L * done + 1, 2L * moves.size()),
              Objects.requireNonNull(rows.get(row.move().from())),
              Objects.requireNonNull(rows.get(row.move().to())).y(),
              ticked ? row.number() : "",
              row));
    }
    return new Drawing(
        List.copyOf(rows.values()), steps, ROW * (rows.size() + 1), LEG * moves.size());
  }

  int baseY() {
    return rows.get(0).y();
  }
}
