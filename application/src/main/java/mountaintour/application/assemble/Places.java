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
   * Returns the places that {@code name} matches, keyed by part number, since a name may mean a
   * different camp in each part of the fleet. If the matches are the same for all parts, they may
   * be listed just once, under part 0.
   *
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
