package mountaintour.file.html.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Position;
import mountaintour.domain.Route;
import mountaintour.domain.Timetable;
import mountaintour.file.html.common.Legend;
import mountaintour.file.html.common.NumberFormats;
import mountaintour.file.html.map.Projection.Point;

/**
 * A map of a route, with a dot for each camp and lines between the camps. The lines do not follow
 * roads, and the map has no background image.
 */
public final class CampMap {
  private static final int MAX_CAMPS = 2000;
  private static final int NARROW_WIDTH = 320; // the map's width on a phone, in pixels
  private static final int MIN_SCALE_BAR_PIXELS = 60;

  final int width = Projection.WIDTH;
  final int height;
  final List<Dot> dots = new ArrayList<>(); // the base first, then from busiest to quietest
  final MapLines lines;
  final int omittedCampCount;
  private final Projection projection;

  /**
   * The dot that marks a camp on the map. {@code x} and {@code y} give the dot's position as
   * percentages of the map's width and height.
   *
   * @param merge whether loops are merged at the camp
   * @param leadsEast whether the camp's tours are drawn mostly to the right of the dot. If so, the
   *     camp's name is best placed on the left.
   */
  record Dot(
      String name,
      boolean base,
      boolean merge,
      Point point,
      String x,
      String y,
      boolean leadsEast) {}

  private CampMap(
      Case solved,
      Route route,
      Set<Integer> mergeCamps,
      Legend legend,
      Map<Integer, Position> positions) {
    projection = new Projection(positions.values());
    height = projection.height();
    Map<Integer, Point> points = new LinkedHashMap<>();
    positions.forEach((camp, position) -> points.put(camp, projection.project(position)));
    long[] eastwardOffsets = sumEastwardOffsets(solved.timetable(), points);
    points.forEach(
        (camp, point) ->
            dots.add(
                new Dot(
                    solved.names().camp(camp),
                    camp == solved.timetable().base(),
                    mergeCamps.contains(camp),
                    point,
                    NumberFormats.percent(point.x(), width),
                    NumberFormats.percent(point.y(), height),
                    eastwardOffsets[camp] > 0)));
    lines = new MapLines(solved, route.moves(), legend, points, height);
    omittedCampCount = solved.timetable().camps() - dots.size();
  }

  /**
   * Returns a map of {@code route}, if one can be drawn. A map requires that more than half of the
   * camps have coordinates, and that these coordinates are not all the same.
   */
  public static Optional<CampMap> of(
      Case solved, Route route, Set<Integer> mergeCamps, Legend legend) {
    Names names = solved.names();
    int campCount = solved.timetable().camps();
    List<Integer> campsWithPosition =
        IntStream.range(0, campCount)
            .filter(camp -> names.position(camp).isPresent())
            .boxed()
            .toList();
    long[] tourEndCounts = countTourEnds(solved.timetable());
    Map<Integer, Position> positions = new LinkedHashMap<>();
    campsWithPosition.stream()
        .sorted(Comparator.comparingLong(camp -> -tourEndCounts[camp]))
        .limit(MAX_CAMPS)
        .forEach(camp -> positions.put(camp, names.position(camp).orElseThrow()));
    return 2 * campsWithPosition.size() > campCount && Set.copyOf(positions.values()).size() > 1
        ? Optional.of(new CampMap(solved, route, mergeCamps, legend, positions))
        : Optional.empty();
  }

  /** Returns the dots in drawing order. The base comes last, so that it is drawn on top. */
  List<Dot> paintedDots() {
    List<Dot> painted = new ArrayList<>(dots);
    Collections.reverse(painted);
    return painted;
  }

  List<MapLabels.Label> wideLabels() {
    return MapLabels.place(dots, height, width);
  }

  List<MapLabels.Label> narrowLabels() {
    return MapLabels.place(dots, height, NARROW_WIDTH);
  }

  String scale() {
    return scaleMetres() < 1000 ? scaleMetres() + " m" : scaleMetres() / 1000 + " km";
  }

  String scaleWidth() {
    return NumberFormats.percent(Math.round(scaleMetres() / projection.metresPerPixel()), width);
  }

  private long scaleMetres() {
    return NumberFormats.roundStep(MIN_SCALE_BAR_PIXELS * projection.metresPerPixel());
  }

  /**
   * Returns the number of tours that begin or end at each camp, which is used to rank the camps by
   * importance. The base gets {@code Long.MAX_VALUE}, so that it always ranks first.
   */
  private static long[] countTourEnds(Timetable timetable) {
    long[] counts = new long[timetable.camps()];
    for (int tour = 0; tour < timetable.tours(); tour++) {
      counts[timetable.from(tour)]++;
      counts[timetable.to(tour)]++;
    }
    counts[timetable.base()] = Long.MAX_VALUE;
    return counts;
  }

  /**
   * Returns a number for each camp that says in which direction its tours mostly lead on the map:
   * positive for right, and negative for left. The camp's name can then be put on the other side,
   * clear of the lines.
   */
  private static long[] sumEastwardOffsets(Timetable timetable, Map<Integer, Point> points) {
    long[] sums = new long[timetable.camps()];
    for (int tour = 0; tour < timetable.tours(); tour++) {
      Point from = points.get(timetable.from(tour));
      Point to = points.get(timetable.to(tour));
      if (from != null && to != null) {
        sums[timetable.from(tour)] += to.x() - from.x();
        sums[timetable.to(tour)] += from.x() - to.x();
      }
    }
    return sums;
  }
}
