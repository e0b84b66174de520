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
import mountaintour.file.gtfs.files.FeedFile;
import mountaintour.file.gtfs.files.FileKind;

/** A feed's routes, and the choice among them by name and by mode. */
public final class Routes {
  private static final int NAMES_SHOWN = 20;

  private final Agencies agencies;
  private final Faults faults;
  private final Map<String, FeedRoute> routes = new LinkedHashMap<>();

  Routes(Agencies agencies, Faults faults) {
    this.faults = faults;
    this.agencies = agencies;
  }

  void add(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.required("route_id");
    FeedFile.Field agency = file.optional("agency_id");
    FeedFile.Field shortName = file.optional("route_short_name");
    FeedFile.Field longName = file.optional("route_long_name");
    FeedFile.Field type = file.optional("route_type");
    FeedFile.Field colour = file.incidental("route_color");
    while (file.next()) {
      String key = file.text(id);
      String mode = Modes.OTHER;
      try {
        file.requireUnbroken();
        mode = mode(file, type, key);
        FeedRoute earlier = routes.get(key);
        if (earlier != null && !earlier.mode().equals(mode)) {
          throw file.refusal(
              "the route %s is listed as both %s and %s"
                  .formatted(Printable.quoted(key), earlier.mode(), mode));
        }
      } catch (InputException failure) {
        faults.defer(Fault.UNREADABLE, FileKind.ROUTES, failure, needs -> needs.ofRoute(key));
      }
      routes.put(
          key,
          new FeedRoute(
              key,
              file.text(shortName),
              file.text(longName),
              mode,
              agencies.id(file.text(agency)),
              colour(file.text(colour)),
              /* listed= */ true));
    }
  }

  private String mode(FeedFile file, FeedFile.Field type, String route) throws InputException {
    if (!file.isEmpty(type) && Modes.isKnown(file.number(type))) {
      return Modes.of(file.number(type));
    }
    faults.add(
        Fault.UNKNOWN_TYPE,
        FileKind.ROUTES,
        file.line(),
        "the route %s has the route_type %s"
            .formatted(Printable.quoted(route), Printable.quoted(file.text(type))),
        needs -> needs.ofRoute(route));
    return Modes.OTHER;
  }

  /** The route of a trip. One that is not listed has the mode {@code other}. */
  FeedRoute get(String id) {
    FeedRoute route = routes.get(id);
    if (route == null) {
      route =
          new FeedRoute(
              id, "", "", Modes.OTHER, agencies.id(""), OptionalInt.empty(), /* listed= */ false);
      routes.put(id, route);
    }
    return route;
  }

  private static OptionalInt colour(String text) {
    String digits = text.startsWith("#") ? text.substring(1) : text;
    boolean valid = digits.length() == "RRGGBB".length();
    for (int i = 0; valid && i < digits.length(); i++) {
      valid = HexFormat.isHexDigit(digits.charAt(i));
    }
    return valid ? OptionalInt.of(HexFormat.fromHexDigits(digits)) : OptionalInt.empty();
  }

  /** Tells the chosen routes by their ids. */
  public Predicate<String> chosen(Selection selection) throws InputException {
    Predicate<String> isNamed = named(selection);
    if (selection.modes().isEmpty()) {
      return isNamed;
    }
    Set<String> modes = new HashSet<>();
    for (String name : selection.modes()) {
      modes.add(known(name.strip().toLowerCase(Locale.ROOT)));
    }
    return id -> isNamed.test(id) && modes.contains(get(id).mode());
  }

  /** As {@link #chosen}, whatever their modes. */
  public Predicate<String> named(Selection selection) throws InputException {
    if (selection.routes().isEmpty()) {
      return id -> true;
    }
    Set<String> ids = new HashSet<>();
    for (String name : selection.routes()) {
      List<String> called = idsCalled(name);
      if (called.isEmpty()) {
        throw unknown(name);
      }
      ids.addAll(called);
    }
    return ids::contains;
  }

  /** A short name comes first, since the ids of other routes are often numbers too. */
  public List<String> idsCalled(String name) {
    for (Function<FeedRoute, String> kind :
        List.<Function<FeedRoute, String>>of(
            FeedRoute::shortName, FeedRoute::longName, FeedRoute::id)) {
      List<String> found =
          routes.values().stream()
              .filter(route -> NameKey.of(kind.apply(route)).equals(NameKey.of(name)))
              .map(FeedRoute::id)
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private InputException unknown(String name) {
    List<String> names =
        routes.values().stream()
            .map(route -> Printable.quoted(route.label().isEmpty() ? route.id() : route.label()))
            .distinct()
            .toList();
    return faults.explained(
        FileKind.ROUTES,
        "the feed has no route "
            + Printable.quoted(name)
            + "; it has "
            + Phrases.abbreviatedList(names, NAMES_SHOWN));
  }

  private String known(String name) throws InputException {
    String mode = name.equals("metro") ? "subway" : name;
    Set<String> present =
        routes.values().stream()
            .map(FeedRoute::mode)
            .collect(Collectors.toCollection(TreeSet::new));
    if (!present.contains(mode)) {
      throw faults.explained(
          FileKind.ROUTES,
          "no route has the mode "
              + Printable.quoted(name)
              + "; the feed has "
              + String.join(", ", present));
    }
    return mode;
  }
}
