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

/** A feed's routes, and the choice among them by name and by mode. */
public final class Routes {
  private static final int NAMES_SHOWN = 20;
  private static final String OTHER = "other";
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

  private final Agencies agencies;
  private final Map<String, FeedRoute> routes = new LinkedHashMap<>();

  Routes(Agencies agencies) {
    this.agencies = agencies;
  }

  void add(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.required("route_id");
    FeedFile.Field agency = file.optional("agency_id");
    FeedFile.Field shortName = file.optional("route_short_name");
    FeedFile.Field longName = file.optional("route_long_name");
    FeedFile.Field type = file.optional("route_type");
    FeedFile.Field colour = file.optional("route_color");
    while (file.next()) {
      FeedRoute route =
          new FeedRoute(
              file.text(id),
              file.text(shortName),
              file.text(longName),
              file.isEmpty(type) ? OTHER : mode(file.number(type)),
              agencies.id(file.text(agency)),
              colour(file.text(colour)),
              /* listed= */ true);
      FeedRoute earlier = routes.put(route.id(), route);
      if (earlier != null && !earlier.mode().equals(route.mode())) {
        throw file.refusal(
            "the route %s is listed as both %s and %s"
                .formatted(Printable.quoted(route.id()), earlier.mode(), route.mode()));
      }
    }
  }

  /** The route of a trip. One that is not listed has the mode {@code other}. */
  FeedRoute get(String id) {
    FeedRoute route = routes.get(id);
    if (route == null) {
      route =
          new FeedRoute(
              id, "", "", OTHER, agencies.id(""), OptionalInt.empty(), /* listed= */ false);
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
    if (selection.routes().isEmpty() && selection.modes().isEmpty()) {
      return id -> true;
    }
    Set<FeedRoute> chosen =
        new HashSet<>(selection.routes().isEmpty() ? routes.values() : List.of());
    for (String name : selection.routes()) {
      chosen.addAll(called(name));
    }
    Set<String> modes = new HashSet<>();
    for (String name : selection.modes()) {
      modes.add(known(name.strip().toLowerCase(Locale.ROOT)));
    }
    return chosen.stream()
            .filter(route -> modes.isEmpty() || modes.contains(route.mode()))
            .map(FeedRoute::id)
            .collect(Collectors.toSet())
        ::contains;
  }

  /** A short name comes first, since the ids of other routes are often numbers too. */
  private List<FeedRoute> called(String name) throws InputException {
    for (Function<FeedRoute, String> kind :
        List.<Function<FeedRoute, String>>of(
            FeedRoute::shortName, FeedRoute::longName, FeedRoute::id)) {
      List<FeedRoute> found =
          routes.values().stream()
              .filter(route -> NameKey.of(kind.apply(route)).equals(NameKey.of(name)))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    List<String> names =
        routes.values().stream()
            .map(route -> Printable.quoted(route.label().isEmpty() ? route.id() : route.label()))
            .distinct()
            .toList();
    throw new InputException(
        0,
        "the feed has no route "
            + Printable.quoted(name)
            + "; it has "
            + Phrases.some(names, NAMES_SHOWN));
  }

  private String known(String name) throws InputException {
    String mode = name.equals("metro") ? "subway" : name;
    Set<String> present =
        routes.values().stream()
            .map(FeedRoute::mode)
            .collect(Collectors.toCollection(TreeSet::new));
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

  private static String mode(long type) {
    if (type < BASIC.size()) {
      return BASIC.get((int) type);
    }
    return type / 100 < EXTENDED.size() ? EXTENDED.get((int) (type / 100)) : OTHER;
  }
}
