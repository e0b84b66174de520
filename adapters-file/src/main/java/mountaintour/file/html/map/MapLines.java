package mountaintour.file.html.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.EmptyRun;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.file.html.common.Colour;
import mountaintour.file.html.common.Legend;
import mountaintour.file.html.common.NumberFormats;
import mountaintour.file.html.map.Projection.Point;
import org.jspecify.annotations.Nullable;

/**
 * The lines that show a route's legs and empty runs on the map. All legs of one colour between the
 * same two camps are drawn as a single line. Empty runs between those camps are drawn as a separate
 * line.
 */
final class MapLines {
  private static final int MAX_LINES = 3000;
  private static final int MAX_BOLD_LINES = 120;
  private static final int MAX_NUMBERED_LEGS = 24;
  // The distance in pixels between the midpoints of lines that join the same two camps.
  private static final int SPACING = 7;
  private static final int SPACING_WITH_NUMBERS = 24;

  final List<Line> drawnLines = new ArrayList<>();
  final int lineCount;

  /**
   * A line on the map, which stands for one or more legs or empty runs between two camps.
   *
   * @param path the line as an SVG path
   * @param legs a label that lists the line's leg numbers, such as {@code 3, 7}, or an empty string
   *     if the route has too many legs to number
   * @param x the horizontal position of that label
   * @param y the vertical position of that label
   */
  record Line(
      String path,
      boolean isRun,
      @Nullable Colour colour,
      String tooltip,
      String legs,
      String x,
      String y) {}

  /**
   * An unordered pair of camps. The lower camp number comes first, so both directions of travel
   * give the same pair.
   */
  private record CampPair(int lowerCamp, int higherCamp) {}

  /**
   * The key by which legs and empty runs are grouped into lines on the map. Those with equal keys
   * are drawn as one line.
   */
  private record LineKey(CampPair ends, boolean isRun, @Nullable Colour colour) {}

  /** The legs or empty runs that one line on the map stands for. */
  private static final class LineMoves {
    private final List<String> legs = new ArrayList<>();
    private final Set<String> labels = new TreeSet<>();
    private int moveCount;
  }

  /**
   * Creates the map's lines for the legs and empty runs in {@code moves}. A leg or empty run is
   * left out if one of its camps is not on the map. An empty run that is too short to see is also
   * left out.
   *
   * @param points the position of each camp that is on the map
   */
  MapLines(
      Case solved, Iterable<Move> moves, Legend legend, Map<Integer, Point> points, int height) {
    Map<LineKey, LineMoves> movesByLine = groupMoves(solved, moves, legend, points);
    lineCount = movesByLine.size();
    List<Map.Entry<LineKey, LineMoves>> busiest =
        movesByLine.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue().moveCount))
            .limit(MAX_LINES)
            .toList();
    Map<CampPair, Integer> lineCounts = new HashMap<>();
    for (Map.Entry<LineKey, LineMoves> entry : busiest) {
      LineKey key = entry.getKey();
      LineMoves lineMoves = entry.getValue();
      Curve curve =
          Curve.between(
              Objects.requireNonNull(points.get(key.ends().lowerCamp())),
              Objects.requireNonNull(points.get(key.ends().higherCamp())),
              lineCounts.merge(key.ends(), 1, Integer::sum),
              isNumbered(solved) ? SPACING_WITH_NUMBERS : SPACING);
      drawnLines.add(
          new Line(
              curve.path(),
              key.isRun(),
              key.colour(),
              tooltip(solved.names(), key, lineMoves),
              String.join(", ", lineMoves.legs),
              NumberFormats.percent(curve.middle().x(), Projection.WIDTH),
              NumberFormats.percent(curve.middle().y(), height)));
    }
    Collections.reverse(drawnLines); // the busiest line is drawn last, on top
  }

  boolean linesTruncated() {
    return drawnLines.size() < lineCount;
  }

  int shownLineCount() {
    return drawnLines.size();
  }

  boolean crowded() {
    return drawnLines.size() > MAX_BOLD_LINES;
  }

  boolean numbered() {
    return drawnLines.stream().anyMatch(line -> !line.legs().isEmpty());
  }

  private static Map<LineKey, LineMoves> groupMoves(
      Case solved, Iterable<Move> moves, Legend legend, Map<Integer, Point> points) {
    Map<LineKey, LineMoves> movesByLine = new LinkedHashMap<>();
    int legNumber = 0;
    for (Move move : moves) {
      legNumber += move instanceof Leg ? 1 : 0;
      Point from = points.get(move.from());
      Point to = points.get(move.to());
      if (from != null && to != null && (move instanceof Leg || !from.equals(to))) {
        CampPair ends =
            new CampPair(Math.min(move.from(), move.to()), Math.max(move.from(), move.to()));
        LineKey key = new LineKey(ends, move instanceof EmptyRun, legend.colour(move));
        LineMoves lineMoves = movesByLine.computeIfAbsent(key, unused -> new LineMoves());
        lineMoves.moveCount++;
        if (move instanceof Leg leg) {
          lineMoves.labels.add(solved.names().label(leg.tour()));
          if (isNumbered(solved)) {
            lineMoves.legs.add(Integer.toString(legNumber));
          }
        }
      }
    }
    return movesByLine;
  }

  private static boolean isNumbered(Case solved) {
    return solved.timetable().tours() <= MAX_NUMBERED_LEGS;
  }

  private static String tooltip(Names names, LineKey key, LineMoves lineMoves) {
    List<String> labels = lineMoves.labels.stream().filter(label -> !label.isEmpty()).toList();
    return (names.camp(key.ends().lowerCamp()) + " – " + names.camp(key.ends().higherCamp()) + "\n")
        + Phrases.count(lineMoves.moveCount, key.isRun() ? "empty run" : "tour")
        + (labels.isEmpty() ? "" : " on " + Phrases.abbreviatedList(labels, 3));
  }

  /**
   * The shape of a line on the map.
   *
   * @param path the line as an SVG path
   * @param middle the point halfway along the line
   */
  private record Curve(String path, Point middle) {
    /**
     * Returns the shape of a line between two points on the map. If several lines join the same
     * points, the first is straight and the others bend to alternate sides, so that they do not
     * overlap. A line from a point to itself is a circle.
     *
     * @param rank 1 for the first line between these points, 2 for the second, and so on
     * @param spacing the distance in pixels between neighbouring lines
     */
    static Curve between(Point from, Point to, int rank, int spacing) {
      String start = "M" + from.x() + " " + from.y();
      if (from.equals(to)) {
        int radius = spacing * (rank + 1) / 2;
        return new Curve(
            start + "a" + radius + " " + radius + " 0 1 1 1 0",
            new Point(from.x(), from.y() - 2 * radius));
      }
      int across = to.x() - from.x();
      int down = to.y() - from.y();
      int steps = rank % 2 == 0 ? rank / 2 : -(rank / 2);
      double bend = steps * spacing / Math.hypot(across, down);
      int x = (from.x() + to.x()) / 2;
      int y = (from.y() + to.y()) / 2;
      int dx = (int) Math.round(-down * bend);
      int dy = (int) Math.round(across * bend);
      // The midpoint of a quadratic curve lies halfway to its control point, so double the offset.
      return new Curve(
          start + "Q" + (x + 2 * dx) + " " + (y + 2 * dy) + " " + to.x() + " " + to.y(),
          new Point(x + dx, y + dy));
    }
  }
}
