package mountaintour.file.gtfs.feed;

import java.util.OptionalInt;

/**
 * What GTFS calls a route, such as a bus line.
 *
 * @param mode as {@code --mode} takes it
 * @param agencyId its id, which may be empty
 * @param colour as 0xRRGGBB
 * @param isListed whether routes.txt has it; if not, only its id is known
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

  /** What passengers know it by, or the empty string. */
  public String label() {
    return shortName.isEmpty() ? longName : shortName;
  }
}
