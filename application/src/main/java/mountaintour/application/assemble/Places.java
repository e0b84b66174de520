package mountaintour.application.assemble;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.application.wording.Phrases;

/** Numbered places that a user can name, as the base or in a table of empty runs. */
interface Places {
  int count();

  String name(int place);

  Optional<Position> position(int place);

  /**
   * The place that a name means in each part, by the part's number. A name that means the same in
   * all has just one entry, under 0.
   */
  Map<Integer, Set<Integer>> findByName(String name);

  /** The name of the first place that has no position. */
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

  /** The first few of some places' names, in quotes. */
  default String listNames(int[] places, int maxCount) {
    return Phrases.abbreviatedList(places.length, maxCount, i -> quotedName(places[i]));
  }
}
