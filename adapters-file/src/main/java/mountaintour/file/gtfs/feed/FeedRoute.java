package mountaintour.file.gtfs.feed;

import java.util.OptionalInt;

/**
 * What GTFS calls a route, such as a bus line.
 *
 * @param mode as {@code --mode} takes it
 * @param agency its id, which may be empty
 * @param colour as 0xRRGGBB
 * @param listed whether routes.txt has it; if not, only its id is known
 */
public record FeedRoute(
    String id,
    String shortName,
    String longName,
    String mode,
    String agency,
    OptionalInt colour,
    boolean listed) {
  /** What passengers know it by, or the empty string. */
  public String label() {
    return shortName.isEmpty() ? longName : shortName;
  }
}
