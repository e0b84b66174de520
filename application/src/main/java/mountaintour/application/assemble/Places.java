package mountaintour.application.assemble;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.application.wording.Phrases;

/**
 * A set of camps or depots, numbered from 0, that the user can refer to by name. Options such as
 * the base and the tables of empty runs do so.
 */
interface Places {
  int count();

  String name(int place);

  Optional<Position> position(int place);

  /**
   * Returns the places that {@code name} matches, keyed by part number. A name that means the same
   * place in every part may have a single mapping, with key 0. Callers use {@link PlaceResolver} to
   * interpret the matches.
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
   * Returns the quoted names of the first {@code maxCount} of {@code places}, as in {@code 'A', 'B'
   * and 3 more}.
   */
  default String listNames(int[] places, int maxCount) {
    return Phrases.abbreviatedList(places.length, maxCount, i -> quotedName(places[i]));
  }
}
