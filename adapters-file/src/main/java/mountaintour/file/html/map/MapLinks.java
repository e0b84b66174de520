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
import mountaintour.file.html.common.Figures;
import mountaintour.file.html.common.Legend;
import org.jspecify.annotations.Nullable;

/** The lines of a map: one for each two camps and each feed route, or empty runs, between them. */
final class MapLinks {
  private static final int MAX_LINKS = 3000;
  private static final int MAX_BOLD_LINKS = 120;
  private static final int MAX_NUMBERED_LEGS = 24;
  // Pixels between the middles of lines that join the same camps.
  private static final int FAN = 7;
  private static final int FAN_WITH_NUMBERS = 24;

  final List<Link> links = new ArrayList<>();
  final int allLinks;

  /** {@code legs} are the numbers of the legs that it stands for, if the route has few. */
  record Link(
      String path,
      boolean isRun,
      @Nullable Colour colour,
      String details,
      String legs,
      String x,
      String y) {}

  /** The lower camp comes first, so both directions are one. */
  private record Ends(int one, int other) {}

  private record Kind(Ends ends, boolean isRun, @Nullable Colour colour) {}

  private static final class Use {
    private final List<String> legs = new ArrayList<>();
    private final Set<String> labels = new TreeSet<>();
    private int moves;
  }

  /** Leaves out the moves to and from camps that have no point, and runs too short to see. */
  MapLinks(
      Case solved,
      Iterable<Move> moves,
      Legend legend,
      Map<Integer, Projection.Point> points,
      int height) {
    Map<Kind, Use> uses = count(solved, moves, legend, points);
    allLinks = uses.size();
    List<Map.Entry<Kind, Use>> busiest =
        uses.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue().moves))
            .limit(MAX_LINKS)
            .toList();
    Map<Ends, Integer> drawn = new HashMap<>();
    for (Map.Entry<Kind, Use> entry : busiest) {
      Kind kind = entry.getKey();
      Use use = entry.getValue();
      Curve curve =
          Curve.between(
              Objects.requireNonNull(points.get(kind.ends().one())),
              Objects.requireNonNull(points.get(kind.ends().other())),
              drawn.merge(kind.ends(), 1, Integer::sum),
              isNumbered(solved) ? FAN_WITH_NUMBERS : FAN);
      links.add(
          new Link(
              curve.path(),
              kind.isRun(),
              kind.colour(),
              details(solved.names(), kind, use),
              String.join(", ", use.legs),
              Figures.percent(curve.middle().x(), Projection.WIDTH),
              Figures.percent(curve.middle().y(), height)));
    }
    Collections.reverse(links); // the busiest is painted last, on top
  }

  boolean linksCut() {
    return links.size() < allLinks;
  }

  int shownLinks() {
    return links.size();
  }

  boolean crowded() {
    return links.size() > MAX_BOLD_LINKS;
  }

  boolean numbered() {
    return links.stream().anyMatch(link -> !link.legs().isEmpty());
  }

  private static Map<Kind, Use> count(
      Case solved, Iterable<Move> moves, Legend legend, Map<Integer, Projection.Point> points) {
    Map<Kind, Use> uses = new LinkedHashMap<>();
    int legs = 0;
    for (Move move : moves) {
      legs += move instanceof Leg ? 1 : 0;
      Projection.Point from = points.get(move.from());
      Projection.Point to = points.get(move.to());
      if (from != null && to != null && (move instanceof Leg || !from.equals(to))) {
        Ends ends = new Ends(Math.min(move.from(), move.to()), Math.max(move.from(), move.to()));
        Use use =
            uses.computeIfAbsent(
                new Kind(ends, move instanceof EmptyRun, legend.colour(move)), kind -> new Use());
        use.moves++;
        if (move instanceof Leg leg) {
          use.labels.add(solved.names().label(leg.tour()));
          if (isNumbered(solved)) {
            use.legs.add(Integer.toString(legs));
          }
        }
      }
    }
    return uses;
  }

  private static boolean isNumbered(Case solved) {
    return solved.timetable().tours() <= MAX_NUMBERED_LEGS;
  }

  private static String details(Names names, Kind kind, Use use) {
    List<String> labels = use.labels.stream().filter(label -> !label.isEmpty()).toList();
    return (names.camp(kind.ends().one()) + " – " + names.camp(kind.ends().other()) + "\n")
        + Phrases.count(use.moves, kind.isRun() ? "empty run" : "tour")
        + (labels.isEmpty() ? "" : " on " + Phrases.abbreviatedList(labels, 3));
  }

  /** An SVG path. */
  private record Curve(String path, Projection.Point middle) {
    /**
     * The first is straight, and later ones bow to either side. A tour back to its camp is a ring.
     */
    static Curve between(Projection.Point from, Projection.Point to, int rank, int fan) {
      String start = "M" + from.x() + " " + from.y();
      if (from.equals(to)) {
        int radius = fan * (rank + 1) / 2;
        return new Curve(
            start + "a" + radius + " " + radius + " 0 1 1 1 0",
            new Projection.Point(from.x(), from.y() - 2 * radius));
      }
      int across = to.x() - from.x();
      int down = to.y() - from.y();
      int steps = rank % 2 == 0 ? rank / 2 : -(rank / 2);
      double bow = steps * fan / Math.hypot(across, down);
      int x = (from.x() + to.x()) / 2;
      int y = (from.y() + to.y()) / 2;
      int dx = (int) Math.round(-down * bow);
      int dy = (int) Math.round(across * bow);
      // A quadratic curve gets halfway to its control point.
      return new Curve(
          start + "Q" + (x + 2 * dx) + " " + (y + 2 * dy) + " " + to.x() + " " + to.y(),
          new Projection.Point(x + dx, y + dy));
    }
  }
}
