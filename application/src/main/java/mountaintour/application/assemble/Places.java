package mountaintour.application.assemble;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.application.draft.NameKey;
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
  SortedMap<Integer, Integer> findByName(String name);

  /** The meanings of a name that means this place in every part. */
  static SortedMap<Integer, Integer> inEveryPart(int place) {
    return new TreeMap<>(Map.of(0, place));
  }

  /** The name of the first place that has no position. */
  default Optional<String> firstWithoutPosition() {
    for (int place = 0; place < count(); place++) {
      if (position(place).isEmpty()) {
        return Optional.of(name(place));
      }
    }
    return Optional.empty();
  }

  /** The first few of some places' names, in quotes. */
  default String listNames(int[] places, int maxCount) {
    return Phrases.abbreviatedList(places.length, maxCount, i -> Printable.quoted(name(places[i])));
  }

  /** The candidate whose name is nearest, if a slip of the hand could explain the difference. */
  default Optional<Integer> nearest(String name, IntStream candidates) {
    return candidates
        .filter(place -> Spelling.isLikelyTypo(name, name(place)))
        .boxed()
        .min(
            Comparator.comparingInt(
                place -> Spelling.editDistance(NameKey.of(name), NameKey.of(name(place)))));
  }
}
