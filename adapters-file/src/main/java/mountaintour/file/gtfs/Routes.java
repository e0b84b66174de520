package mountaintour.file.gtfs;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Printable;
import mountaintour.application.Selection;

/** A feed's routes, and the choice among them by name and by mode. */
final class Routes {
  private static final int NAMES_SHOWN = 20;
  // The modes of route_type 0 to 12, and of each hundred of the extended types.
  private static final List<String> BASIC =
      List.of(
          "tram",
          "subway",
          "rail",
          "bus",
          "ferry",
          "cable-tram",
          "aerial-lift",
          "funicular",
          "other",
          "other",
          "other",
          "trolleybus",
          "monorail");
  private static final List<String> EXTENDED =
      List.of(
          "other",
          "rail",
          "bus",
          "rail",
          "subway",
          "subway",
          "subway",
          "bus",
          "trolleybus",
          "tram",
          "ferry",
          "air",
          "ferry",
          "aerial-lift",
          "funicular",
          "taxi");

  private final Map<String, Route> routes = new LinkedHashMap<>();

  private record Route(String id, String shortName, String longName, String mode) {
    String label() {
      return shortName.isEmpty() ? longName : shortName;
    }
  }

  void add(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.required("route_id");
    FeedFile.Field shortName = file.optional("route_short_name");
    FeedFile.Field longName = file.optional("route_long_name");
    FeedFile.Field type = file.optional("route_type");
    while (file.next()) {
      String mode = file.text(type).isEmpty() ? "other" : mode(file.number(type));
      routes.put(
          file.text(id), new Route(file.text(id), file.text(shortName), file.text(longName), mode));
    }
  }

  /** The route's short name or, failing that, its long one. */
  String label(String id) {
    Route route = routes.get(id);
    return route == null ? "" : route.label();
  }

  /** Tells the chosen routes by their ids. */
  Predicate<String> chosen(Selection selection) throws InputException {
    if (selection.routes().isEmpty() && selection.modes().isEmpty()) {
      return id -> true;
    }
    Set<Route> chosen = new HashSet<>(selection.routes().isEmpty() ? routes.values() : List.of());
    for (String name : selection.routes()) {
      chosen.addAll(called(name));
    }
    Set<String> modes = new HashSet<>();
    for (String name : selection.modes()) {
      modes.add(known(name.strip().toLowerCase(Locale.ROOT)));
    }
    return chosen.stream()
            .filter(route -> modes.isEmpty() || modes.contains(route.mode()))
            .map(Route::id)
            .collect(Collectors.toSet())
        ::contains;
  }

  /** A short name comes first, since the ids of other routes are often numbers too. */
  private List<Route> called(String name) throws InputException {
    for (Function<Route, String> kind :
        List.<Function<Route, String>>of(Route::shortName, Route::longName, Route::id)) {
      List<Route> found =
          routes.values().stream()
              .filter(route -> NamedTours.key(kind.apply(route)).equals(NamedTours.key(name)))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    String names =
        routes.values().stream()
            .map(route -> Printable.quoted(route.label()))
            .distinct()
            .limit(NAMES_SHOWN)
            .collect(Collectors.joining(", "));
    throw new InputException(
        0,
        "the feed has no route "
            + Printable.quoted(name)
            + "; it has "
            + names
            + (routes.size() > NAMES_SHOWN ? ", ..." : ""));
  }

  private String known(String name) throws InputException {
    String mode = name.equals("metro") ? "subway" : name;
    Set<String> present =
        routes.values().stream().map(Route::mode).collect(Collectors.toCollection(TreeSet::new));
    if (!present.contains(mode)) {
      throw new InputException(
          0,
          "no route has the mode "
              + Printable.quoted(name)
              + "; the feed has "
              + String.join(", ", present));
    }
    return mode;
  }

  private static String mode(int type) {
    if (type < BASIC.size()) {
      return BASIC.get(type);
    }
    return type / 100 < EXTENDED.size() ? EXTENDED.get(type / 100) : "other";
  }
}
