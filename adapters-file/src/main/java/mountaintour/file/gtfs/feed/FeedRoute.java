package mountaintour.file.gtfs.feed;

import java.util.OptionalInt;

/**
 * A route in the GTFS sense, such as a bus line.
 *
 * @param mode the kind of vehicle, spelled as for {@code --mode}, such as {@code bus}
 * @param agencyId the id of the agency that runs the route, which may be empty
 * @param colour the route's colour as 0xRRGGBB, if the feed gives a valid one
 * @param isListed whether routes.txt lists the route. If not, only the route's id is known.
 */
public record FeedRoute(
    String id,
    String shortName,
    String longName,
    String mode,
    String agencyId,
    OptionalInt colour,
    boolean isListed) {
  /** Returns a placeholder for a route that a trip refers to but routes.txt does not list. */
  static FeedRoute unlisted(String id, String agencyId) {
    return new FeedRoute(id, "", "", RouteTypes.OTHER_MODE, agencyId, OptionalInt.empty(), false);
  }

  /**
   * Returns the name that passengers know this route by: the short name, or else the long name.
   * Returns the empty string if the route has neither.
   */
  public String label() {
    return shortName.isEmpty() ? longName : shortName;
  }
}
