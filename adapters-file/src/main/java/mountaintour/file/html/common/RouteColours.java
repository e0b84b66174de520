package mountaintour.file.html.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import mountaintour.application.Case;
import mountaintour.domain.Timetable;
import mountaintour.domain.structures.NaturalOrder;

/**
 * Gives each GTFS route (a bus or rail line) its colour. The colours are chosen for all routes of
 * the feed at once, so a route has the same colour whichever dates, routes or parts a page shows.
 */
public final class RouteColours {
  private final Timetable timetable;
  private final Map<String, Line> linesByRouteId = new HashMap<>();

  /**
   * One or more routes that share a colour and an entry in the legend, because they have the same
   * label and colour in the feed. For example, a feed may list a line's two directions as two
   * routes.
   */
  record Line(String label, Colour colour, List<String> routeIds) {}

  /**
   * What makes routes one line.
   *
   * @param ownId the route's id if it has no label or no colour, and otherwise the empty string
   */
  private record Style(String label, OptionalInt colour, String ownId) {}

  public RouteColours(Case solved) {
    timetable = solved.timetable();
    Map<String, String> labels = new HashMap<>(solved.names().feedRouteLabels());
    for (int tour = 0; timetable.hasFeedRoutes() && tour < timetable.tours(); tour++) {
      labels.putIfAbsent(timetable.feedRoute(tour), solved.names().label(tour));
    }
    List<Map.Entry<String, String>> routes = new ArrayList<>(labels.entrySet());
    routes.sort(
        Map.Entry.<String, String>comparingByValue(NaturalOrder::compare)
            .thenComparing(Map.Entry::getKey));
    Map<Style, List<String>> idsByStyle = new LinkedHashMap<>();
    for (Map.Entry<String, String> route : routes) {
      OptionalInt colour = solved.names().colour(route.getKey());
      String ownId = route.getValue().isEmpty() || colour.isEmpty() ? route.getKey() : "";
      idsByStyle
          .computeIfAbsent(new Style(route.getValue(), colour, ownId), style -> new ArrayList<>())
          .add(route.getKey());
    }
    Iterator<Colour> colours =
        Palette.choose(idsByStyle.keySet().stream().map(Style::colour).toList()).iterator();
    idsByStyle.forEach(
        (style, ids) -> {
          Line line = new Line(TruncatedNames.truncate(style.label()), colours.next(), ids);
          ids.forEach(id -> linesByRouteId.put(id, line));
        });
  }

  boolean isEmpty() {
    return !timetable.hasFeedRoutes();
  }

  Line lineOf(int tour) {
    return Objects.requireNonNull(linesByRouteId.get(timetable.feedRoute(tour)));
  }
}
