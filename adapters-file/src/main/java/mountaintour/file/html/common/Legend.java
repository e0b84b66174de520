package mountaintour.file.html.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.structures.NaturalOrder;
import mountaintour.file.html.common.RouteColours.Line;
import org.jspecify.annotations.Nullable;

/**
 * The colour key of a chart or map. Tours are coloured by the GTFS route (the bus or rail line)
 * that they belong to, and the legend has an entry for each GTFS route. The legend is empty if the
 * tours have no GTFS routes.
 */
public final class Legend {
  private static final int MAX_ENTRIES = 150;
  private static final int MAX_EXPANDED_ENTRIES = 40;

  final List<Entry> entries = new ArrayList<>();
  final int unlistedCount;
  final boolean coloursRepeat;
  private final RouteColours colours;

  /** A name in the legend, with its colour. */
  record Entry(String name, Colour colour) {}

  /**
   * Creates a legend of the routes that {@code tours} belong to, or of the busiest if there are
   * very many.
   */
  public Legend(RouteColours colours, IntStream tours) {
    this.colours = colours;
    Map<Line, Integer> tourCounts = new LinkedHashMap<>();
    tours
        .filter(tour -> !colours.isEmpty())
        .forEach(tour -> tourCounts.merge(colours.lineOf(tour), 1, Integer::sum));
    List<Line> lines =
        tourCounts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MAX_ENTRIES)
            .map(Map.Entry::getKey)
            .toList();
    lines.forEach(line -> entries.add(new Entry(name(line, lines), line.colour())));
    entries.sort(Comparator.comparing(Entry::name, NaturalOrder::compare));
    unlistedCount = tourCounts.size() - lines.size();
    coloursRepeat = lines.stream().map(Line::colour).distinct().count() < lines.size();
  }

  /**
   * Returns the colour in which to draw a leg, according to its GTFS route (its bus or rail line).
   * Returns null if {@code move} is an empty run, or if the legend is empty.
   */
  public @Nullable Colour colour(Move move) {
    return move instanceof Leg leg && !entries.isEmpty()
        ? colours.lineOf(leg.tour()).colour()
        : null;
  }

  boolean hasRoutes() {
    return !entries.isEmpty();
  }

  boolean isCollapsed() {
    return entries.size() > MAX_EXPANDED_ENTRIES;
  }

  /**
   * Returns the text of the legend entry for a line. This is normally the label of the routes, such
   * as {@code 12}. If another line has the same label, the route ids are added, as in {@code 12
   * (north-12)}. If there is no label, only the ids are shown.
   */
  private static String name(Line line, List<Line> lines) {
    String label = line.label();
    String ids =
        Phrases.abbreviatedList(line.routeIds().stream().map(TruncatedNames::truncate).toList(), 3);
    if (label.isEmpty()) {
      return ids.isEmpty() ? "no route" : ids;
    }
    long sameLabelCount = lines.stream().filter(other -> other.label().equals(label)).count();
    return sameLabelCount > 1 ? label + " (" + ids + ")" : label;
  }
}
