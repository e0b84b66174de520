package mountaintour.file.html.route;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.domain.Route;
import mountaintour.domain.Solution;
import mountaintour.domain.Timetable;
import mountaintour.file.html.common.CaseSummary;
import mountaintour.file.html.common.Legend;
import mountaintour.file.html.common.MoveView;
import mountaintour.file.html.common.RouteColours;
import mountaintour.file.html.map.CampMap;
import mountaintour.file.text.Moment;
import org.jspecify.annotations.Nullable;

/**
 * The section of the HTML page that shows one route in detail: its summary, a timeline, a map or
 * diagram, and the itinerary.
 */
public record RouteSection(
    CaseSummary summary,
    String startAndTransfer,
    boolean hasRuns,
    boolean hasMerges,
    Legend legend,
    Timeline timeline,
    @Nullable CampMap map,
    @Nullable RouteDiagram diagram,
    List<MoveView> moves) {
  private static final int MAX_EXPANDED_MOVES = 300;

  public static RouteSection of(Case solved, Solution solution, CaseSummary summary) {
    Timetable timetable = solved.timetable();
    Set<Integer> mergeCamps = new HashSet<>();
    Arrays.stream(solution.mergeCamps()).forEach(mergeCamps::add);
    Route route = solution.route();
    List<MoveView> moves = MoveView.ofRoute(solved, route.moves(), mergeCamps, MoveView.MAX_MOVES);
    Legend legend = new Legend(new RouteColours(solved), IntStream.range(0, timetable.tours()));
    CampMap map = CampMap.of(solved, route, mergeCamps, legend).orElse(null);
    String transfer = solved.unit().readable(timetable.transfer());
    return new RouteSection(
        summary,
        "Start: " + Moment.of(solved, timetable.start()) + " · Transfer: " + transfer,
        timetable.allowsEmptyRuns(),
        !mergeCamps.isEmpty(),
        legend,
        new Timeline(solved, solution.total(), moves, legend),
        map,
        map == null && RouteDiagram.fits(timetable) ? RouteDiagram.of(moves) : null,
        moves);
  }

  String base() {
    return moves.get(0).text().from();
  }

  boolean hasLabels() {
    return moves.stream().anyMatch(move -> !move.caption().equals(move.number()));
  }

  long shownLegCount() {
    return moves.stream().filter(move -> !move.isRun()).count();
  }

  boolean legsTruncated() {
    return shownLegCount() < summary.tourCount();
  }

  boolean isExpanded() {
    return moves.size() <= MAX_EXPANDED_MOVES;
  }
}
