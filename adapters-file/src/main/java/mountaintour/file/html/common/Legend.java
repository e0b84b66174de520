package mountaintour.file.html.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import mountaintour.application.Case;
import mountaintour.application.wording.Phrases;
import mountaintour.domain.Leg;
import mountaintour.domain.Move;
import mountaintour.domain.Timetable;
import mountaintour.domain.structures.NaturalOrder;
import org.jspecify.annotations.Nullable;

/**
 * The colour key of a chart or map. Tours are coloured by the GTFS route (the bus or rail line)
 * that they belong to, and the legend has an entry for each GTFS route. The legend is empty if the
 * tours have no GTFS routes.
 */
public final class Legend {
  private static final int MAX_ENTRIES = 150;
  private static final int MAX_EXPANDED_ENTRIES = 40;
  private static final Colour OVERFLOW_COLOUR = new Colour(0x9aa3ad);

  final List<Entry> entries = new ArrayList<>();
  final boolean coloursRepeat;
  private final Timetable timetable;
  private final Map<String, Colour> colourByRouteId = new HashMap<>();

  /** A name in the legend, with its colour. */
  record Entry(String name, Colour colour) {}

  /**
   * The label and the optional colour of a GTFS route (a bus or rail line), as given in the feed.
   */
  private record RouteStyle(String label, OptionalInt colour) {}

  /**
   * A group of GTFS routes (bus or rail lines) that share one legend entry because they have the
   * same label and colour. For example, a feed may list the two directions of a bus line as two
   * routes.
   */
  private static final class RouteGroup {
    private final RouteStyle style;
    private final List<String> routeIds = new ArrayList<>();
    private long tourCount;

    RouteGroup(RouteStyle style) {
      this.style = style;
    }
  }

  public Legend(Case solved, IntStream tours) {
    timetable = solved.timetable();
    List<RouteGroup> all = timetable.hasFeedRoutes() ? groupBusiestFirst(solved, tours) : List.of();
    List<RouteGroup> groups = all.subList(0, Math.min(all.size(), MAX_ENTRIES));
    List<Colour> chosen =
        Palette.choose(groups.stream().map(group -> group.style.colour()).toList());
    for (int i = 0; i < groups.size(); i++) {
      for (String id : groups.get(i).routeIds) {
        colourByRouteId.put(id, chosen.get(i));
      }
      entries.add(new Entry(name(groups.get(i), groups), chosen.get(i)));
    }
    entries.sort(Comparator.comparing(Entry::name, NaturalOrder::compare));
    if (all.size() > groups.size()) {
      entries.add(new Entry(all.size() - groups.size() + " more", OVERFLOW_COLOUR));
    }
    coloursRepeat = Set.copyOf(chosen).size() < chosen.size();
  }

  /**
   * Returns the colour in which to draw a leg, according to its GTFS route (its bus or rail line).
   * Returns null if {@code move} is an empty run, or if the legend is empty.
   */
  public @Nullable Colour colour(Move move) {
    return move instanceof Leg leg && !entries.isEmpty()
        ? colourByRouteId.getOrDefault(timetable.feedRoute(leg.tour()), OVERFLOW_COLOUR)
        : null;
  }

  boolean hasRoutes() {
    return !entries.isEmpty();
  }

  boolean isCollapsed() {
    return entries.size() > MAX_EXPANDED_ENTRIES;
  }

  private static List<RouteGroup> groupBusiestFirst(Case solved, IntStream tours) {
    List<RouteGroup> groups = new ArrayList<>();
    Map<String, RouteGroup> byId = new HashMap<>();
    Map<RouteStyle, RouteGroup> byStyle = new HashMap<>();
    for (int tour : tours.toArray()) {
      String id = solved.timetable().feedRoute(tour);
      RouteGroup group = byId.get(id);
      if (group == null) {
        RouteStyle style = new RouteStyle(solved.names().label(tour), solved.names().colour(id));
        boolean canShareEntry = !style.label().isEmpty() && style.colour().isPresent();
        group =
            canShareEntry ? byStyle.computeIfAbsent(style, RouteGroup::new) : new RouteGroup(style);
        if (group.routeIds.isEmpty()) {
          groups.add(group);
        }
        group.routeIds.add(id);
        byId.put(id, group);
      }
      group.tourCount++;
    }
    groups.sort(Comparator.comparingLong(group -> -group.tourCount));
    return groups;
  }

  /**
   * Returns the text of the legend entry for a group of GTFS routes. This is normally the label of
   * the routes, such as {@code 12}. If another group has the same label, the route ids are added,
   * as in {@code 12 (north-12)}. If there is no label, only the ids are shown.
   */
  private static String name(RouteGroup group, List<RouteGroup> groups) {
    String label = group.style.label();
    String ids =
        Phrases.abbreviatedList(
            group.routeIds.stream().sorted().map(TruncatedNames::truncate).toList(), 3);
    if (label.isEmpty()) {
      return ids.isEmpty() ? "no route" : ids;
    }
    long sameLabelCount =
        groups.stream().filter(other -> other.style.label().equals(label)).count();
    return sameLabelCount > 1 ? label + " (" + ids + ")" : label;
  }
}
