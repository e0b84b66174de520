package mountaintour.file.gtfs.feed;

import static mountaintour.application.Printable.quoted;

import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import mountaintour.application.InputException;
import mountaintour.application.Selection;
import mountaintour.application.draft.NameKey;
import mountaintour.application.wording.Phrases;
import mountaintour.file.gtfs.files.FeedFileReader;
import mountaintour.file.gtfs.files.FeedFileReader.Column;
import mountaintour.file.gtfs.files.GtfsFile;

/**
 * The routes of a GTFS feed, such as bus lines, and the agencies that run them. This class also
 * finds the routes that match the user's {@code --route} and {@code --mode} options.
 */
public final class FeedRoutes {
  private static final int MAX_NAMES_SHOWN = 20;

  private final FaultLog faults;
  private final Map<String, FeedRoute> routesById = new LinkedHashMap<>();
  private final Map<String, String> agencyNamesById = new HashMap<>();

  FeedRoutes(FaultLog faults) {
    this.faults = faults;
  }

  void readAgencies(FeedFileReader file) throws IOException, InputException {
    Column id = file.incidentalColumn("agency_id");
    Column name = file.incidentalColumn("agency_name");
    while (file.nextRow()) {
      agencyNamesById.putIfAbsent(file.text(id), file.text(name));
    }
  }

  void read(FeedFileReader file) throws IOException, InputException {
    Column id = file.requiredColumn("route_id");
    Column agency = file.optionalColumn("agency_id");
    Column shortName = file.optionalColumn("route_short_name");
    Column longName = file.optionalColumn("route_long_name");
    Column type = file.optionalColumn("route_type");
    Column colour = file.incidentalColumn("route_color");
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
                  .formatted(quoted(routeId), earlier.mode(), mode));
        }
      } catch (InputException failure) {
        faults.addFailure(FaultKind.UNREADABLE, file, failure, new FaultSubject.Route(routeId));
      }
      String number = file.text(shortName);
      String name = file.text(longName);
      String agencyId = resolveAgencyId(file.text(agency));
      OptionalInt rgb = parseColour(file.text(colour));
      routesById.put(
          routeId, new FeedRoute(routeId, number, name, mode, agencyId, rgb, /* isListed= */ true));
    }
  }

  private String readMode(FeedFileReader file, Column type, String routeId) throws InputException {
    if (!file.isEmpty(type) && RouteTypes.isKnown(file.number(type))) {
      return RouteTypes.modeOf(file.number(type));
    }
    String cause =
        "the route " + quoted(routeId) + " has the route_type " + quoted(file.text(type));
    faults.add(FaultKind.UNKNOWN_ROUTE_TYPE, file, cause, new FaultSubject.Route(routeId));
    return RouteTypes.OTHER_MODE;
  }

  public Collection<FeedRoute> all() {
    return Collections.unmodifiableCollection(routesById.values());
  }

  /**
   * Returns the route with the given id. If routes.txt does not list the id, creates a placeholder
   * route with no name and with {@code other} as its mode of transport.
   */
  FeedRoute getOrCreate(String id) {
    return routesById.computeIfAbsent(id, key -> FeedRoute.unlisted(id, resolveAgencyId("")));
  }

  /**
   * Returns the id of the agency that runs a route, given the route's agency_id cell. If the cell
   * is empty and the feed has only one agency, returns that agency's id.
   */
  private String resolveAgencyId(String writtenId) {
    boolean isImplied = writtenId.isEmpty() && agencyNamesById.size() == 1;
    return isImplied ? agencyNamesById.keySet().iterator().next() : writtenId;
  }

  /** Returns the name of the agency that runs {@code route}, or the empty string if unknown. */
  public String agencyNameOf(FeedRoute route) {
    return agencyNamesById.getOrDefault(route.agencyId(), "");
  }

  private static OptionalInt parseColour(String text) {
    String digits = text.startsWith("#") ? text.substring(1) : text;
    boolean valid = digits.length() == "RRGGBB".length();
    for (int i = 0; valid && i < digits.length(); i++) {
      valid = HexFormat.isHexDigit(digits.charAt(i));
    }
    return valid ? OptionalInt.of(HexFormat.fromHexDigits(digits)) : OptionalInt.empty();
  }

  /**
   * Returns a filter that accepts the GTFS routes that match the user's {@code --route} and {@code
   * --mode} options.
   *
   * @throws InputException if one of those options matches no route in the feed
   */
  public RouteFilter filterFor(Selection selection) throws InputException {
    Set<String> ids = new HashSet<>();
    for (String name : selection.routes()) {
      List<String> matchingIds = findIdsByName(name);
      if (matchingIds.isEmpty()) {
        throw unknownRouteError(name);
      }
      ids.addAll(matchingIds);
    }
    Set<String> modes = new HashSet<>();
    for (String name : selection.modes()) {
      modes.add(resolveMode(name.strip().toLowerCase(Locale.ROOT)));
    }
    return new RouteFilter(ids, modes, Set.of());
  }

  /**
   * Returns the ids of the routes that a user means by {@code name}. Tries short names first, then
   * long names, and ids last, because a short name such as 7 is often also the id of a different
   * route.
   */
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
    Set<String> names = new LinkedHashSet<>();
    for (FeedRoute route : routesById.values()) {
      names.add(quoted(route.label().isEmpty() ? route.id() : route.label()));
    }
    String known = Phrases.abbreviatedList(List.copyOf(names), MAX_NAMES_SHOWN);
    return faults.errorWithLikelyCause(
        GtfsFile.ROUTES, "the feed has no route " + quoted(name) + ". Its routes are " + known);
  }

  private String resolveMode(String name) throws InputException {
    String mode = name.equals("metro") ? "subway" : name;
    Set<String> feedModes = new TreeSet<>();
    routesById.values().forEach(route -> feedModes.add(route.mode()));
    if (!feedModes.contains(mode)) {
      String known = String.join(", ", feedModes);
      throw faults.errorWithLikelyCause(
          GtfsFile.ROUTES, "no route has the mode " + quoted(name) + ". The feed has " + known);
    }
    return mode;
  }
}
