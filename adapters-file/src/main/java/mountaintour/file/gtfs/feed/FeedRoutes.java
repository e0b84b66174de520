package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.Printable;
import mountaintour.application.Selection;
import mountaintour.application.draft.NameKey;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.GtfsFile;

/** A feed's routes, and the choice among them by name and by mode. */
public final class FeedRoutes {
  private static final int MAX_NAMES_SHOWN = 20;

  private final Agencies agencies;
  private final FaultLog faults;
  private final Map<String, FeedRoute> routesById = new LinkedHashMap<>();

  FeedRoutes(Agencies agencies, FaultLog faults) {
    this.faults = faults;
    this.agencies = agencies;
  }

  void read(FeedFileReader file) throws IOException, InputException {
    FeedFileReader.Column id = file.requiredColumn("route_id");
    FeedFileReader.Column agency = file.optionalColumn("agency_id");
    FeedFileReader.Column shortName = file.optionalColumn("route_short_name");
    FeedFileReader.Column longName = file.optionalColumn("route_long_name");
    FeedFileReader.Column type = file.optionalColumn("route_type");
    FeedFileReader.Column colour = file.incidentalColumn("route_color");
    while (file.nextRow()) {
      String routeId = file.text(id);
      String mode = RouteTypes.OTHER_MODE;
      try {
        file.requireWellFormedRow();
        mode = readMode(file, type, routeId);
        FeedRoute earlier = routesById.get(routeId);
        if (earlier != null && !earlier.mode().equals(mode)) {
          throw file.error(
              "the route %s is listed as both %s and %s"
                  .formatted(Printable.quoted(routeId), earlier.mode(), mode));
        }
      } catch (InputException failure) {
        faults.addUnreadable(
            FaultKind.UNREADABLE, GtfsFile.ROUTES, failure, needs -> needs.ofRoute(routeId));
      }
      routesById.put(
          routeId,
          new FeedRoute(
              routeId,
              file.text(shortName),
              file.text(longName),
              mode,
              agencies.resolveId(file.text(agency)),
              parseColour(file.text(colour)),
              /* isListed= */ true));
    }
  }

  private String readMode(FeedFileReader file, FeedFileReader.Column type, String routeId)
      throws InputException {
    if (!file.isEmpty(type) && RouteTypes.isKnown(file.number(type))) {
      return RouteTypes.modeOf(file.number(type));
    }
    faults.add(
        FaultKind.UNKNOWN_ROUTE_TYPE,
        GtfsFile.ROUTES,
        file.line(),
        "the route %s has the route_type %s"
            .formatted(Printable.quoted(routeId), Printable.quoted(file.text(type))),
        needs -> needs.ofRoute(routeId));
    return RouteTypes.OTHER_MODE;
  }

  /** The route of a trip. One that is not listed has the mode {@code other}. */
  FeedRoute getOrCreate(String id) {
    FeedRoute route = routesById.get(id);
    if (route == null) {
      route =
          new FeedRoute(
              id,
              "",
              "",
              RouteTypes.OTHER_MODE,
              agencies.resolveId(""),
              OptionalInt.empty(),
              /* isListed= */ false);
      routesById.put(id, route);
    }
    return route;
  }

  private static OptionalInt parseColour(String text) {
    String digits = text.startsWith("#") ? text.substring(1) : text;
    boolean valid = digits.length() == "RRGGBB".length();
    for (int i = 0; valid && i < digits.length(); i++) {
      valid = HexFormat.isHexDigit(digits.charAt(i));
    }
    return valid ? OptionalInt.of(HexFormat.fromHexDigits(digits)) : OptionalInt.empty();
  }

  /** Tells the chosen routes by their ids. */
  public Predicate<String> filterByNameAndMode(Selection selection) throws InputException {
    Predicate<String> isNamed = filterByName(selection);
    if (selection.modes().isEmpty()) {
      return isNamed;
    }
    Set<String> modes = new HashSet<>();
    for (String name : selection.modes()) {
      modes.add(resolveMode(name.strip().toLowerCase(Locale.ROOT)));
    }
    return id -> isNamed.test(id) && modes.contains(getOrCreate(id).mode());
  }

  /** As {@link #filterByNameAndMode}, whatever their modes. */
  public Predicate<String> filterByName(Selection selection) throws InputException {
    if (selection.routes().isEmpty()) {
      return id -> true;
    }
    Set<String> ids = new HashSet<>();
    for (String name : selection.routes()) {
      List<String> matchingIds = findIdsByName(name);
      if (matchingIds.isEmpty()) {
        throw unknownRouteError(name);
      }
      ids.addAll(matchingIds);
    }
    return ids::contains;
  }

  /** A short name comes first, since the ids of other routes are often numbers too. */
  public List<String> findIdsByName(String name) {
    for (Function<FeedRoute, String> nameField :
        List.<Function<FeedRoute, String>>of(
            FeedRoute::shortName, FeedRoute::longName, FeedRoute::id)) {
      List<String> found =
          routesById.values().stream()
              .filter(route -> NameKey.of(nameField.apply(route)).equals(NameKey.of(name)))
              .map(FeedRoute::id)
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private InputException unknownRouteError(String name) {
    List<String> names =
        routesById.values().stream()
            .map(route -> Printable.quoted(route.label().isEmpty() ? route.id() : route.label()))
            .distinct()
            .toList();
    return faults.errorWithLikelyCause(
        GtfsFile.ROUTES,
        "the feed has no route "
            + Printable.quoted(name)
            + "; it has "
            + Phrases.abbreviatedList(names, MAX_NAMES_SHOWN));
  }

  private String resolveMode(String name) throws InputException {
    String mode = name.equals("metro") ? "subway" : name;
    Set<String> feedModes =
        routesById.values().stream()
            .map(FeedRoute::mode)
            .collect(Collectors.toCollection(TreeSet::new));
    if (!feedModes.contains(mode)) {
      throw faults.errorWithLikelyCause(
          GtfsFile.ROUTES,
          "no route has the mode "
              + Printable.quoted(name)
              + "; the feed has "
              + String.join(", ", feedModes));
    }
    return mode;
  }
}
