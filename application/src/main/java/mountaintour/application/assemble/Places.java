package mountaintour.application.assemble;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.application.wording.Phrases;

/**
 * A list of camps or depots, numbered from 0, that can be looked up by name. It is used for options
 * in which the user names a place, such as the base.
 */
interface Places {
  int count();

  String name(int place);

  Optional<Position> position(int place);

  /**
   * Finds the camps or depots that the user may mean by {@code name}. The answer can depend on the
   * part of the fleet: {@code Pier} may be one camp for buses and another for ferries.
   *
   * @return the matches for each part, keyed by part number. If all parts have the same matches,
   *     the map may list only part 0.
   * @see PlaceResolver
   */
  Map<Integer, Set<Integer>> findByName(String name);

  /** Returns the name of the first place that has no position, or empty if all places have one. */
  default Optional<String> firstWithoutPosition() {
    for (int place = 0; place < count(); place++) {
      if (position(place).isEmpty()) {
        return Optional.of(name(place));
      }
    }
    return Optional.empty();
  }

  /** Returns the name of a place in quotes, for use in a message. */
  default String quotedName(int place) {
    return Printable.quoted(name(place));
  }

  /**
   * Lists the names of {@code places} for a message, as in {@code 'A', 'B' and 3 more}. At most
   * {@code maxCount} names are shown.
   */
  default String listNames(int[] places, int maxCount) {
    return Phrases.abbreviatedList(places.length, maxCount, i -> quotedName(places[i]));
  }
}
