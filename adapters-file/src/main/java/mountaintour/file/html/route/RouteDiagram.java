package mountaintour.file.html.route;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mountaintour.domain.Timetable;
import mountaintour.file.html.common.MoveView;
import mountaintour.file.html.common.NumberFormats;

/**
 * A schematic diagram of a route, which the HTML page shows if the camps cannot be drawn on a map.
 * Each camp is a horizontal row, in order of first visit. The route is a line that advances from
 * left to right, going up or down to the row of each camp that it visits.
 */
record RouteDiagram(List<CampRow> rows, List<Segment> steps, int height, int minWidth) {
  private static final int MAX_CAMPS = 80;
  private static final int MAX_TOURS = 4000;
  // Sizes in pixels. The style sheet gives the camps' labels the same row height.
  private static final int ROW_HEIGHT = 28;
  private static final int MIN_LEG_WIDTH = 7;

  /**
   * A camp's horizontal row in the schematic diagram of a route.
   *
   * @param merge whether loops are merged at the camp
   * @param y the row's vertical position, in pixels
   */
  record CampRow(String name, boolean base, boolean merge, int y) {}

  /**
   * The line segment that shows one leg or empty run in the route diagram.
   *
   * @param tick the leg number to print above the segment, or an empty string. In a long route,
   *     only every fifth or tenth leg is numbered.
   */
  record Segment(
      String x1, String x2, String middle, CampRow from, int y2, String tick, MoveView row) {}

  static boolean fits(Timetable timetable) {
    return timetable.camps() <= MAX_CAMPS && timetable.tours() <= MAX_TOURS;
  }

  static RouteDiagram of(List<MoveView> moves) {
    Map<Integer, CampRow> rows = new LinkedHashMap<>();
    for (MoveView row : moves) {
      int y = ROW_HEIGHT * (rows.size() + 1) + ROW_HEIGHT / 2;
      rows.putIfAbsent(
          row.move().from(),
          new CampRow(row.text().from(), rows.isEmpty(), row.leavesMergeCamp(), y));
    }
    int tickInterval = moves.size() <= 12 ? 1 : moves.size() <= 60 ? 5 : 10;
    List<Segment> steps = new ArrayList<>();
    for (MoveView row : moves) {
      int index = steps.size();
      boolean hasTick =
          !row.isRun()
              && (row.number().equals("1") || Integer.parseInt(row.number()) % tickInterval == 0);
      steps.add(
          new Segment(
              NumberFormats.percent(index, moves.size()),
              NumberFormats.percent(index + 1, moves.size()),
              NumberFormats.percent(2L * index + 1, 2L * moves.size()),
              Objects.requireNonNull(rows.get(row.move().from())),
              Objects.requireNonNull(rows.get(row.move().to())).y(),
              hasTick ? row.number() : "",
              row));
    }
    return new RouteDiagram(
        List.copyOf(rows.values()),
        steps,
        ROW_HEIGHT * (rows.size() + 1),
        MIN_LEG_WIDTH * moves.size());
  }

  int baseY() {
    return rows.get(0).y();
  }
}
