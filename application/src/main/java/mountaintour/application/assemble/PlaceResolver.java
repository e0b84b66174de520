package mountaintour.application.assemble;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Works out which camp or depot the user means by a name. The name is either found, ambiguous, or
 * unknown, and an unknown name may come with a suggested spelling. All options that name a place
 * use this class: the base, depots, and the tables of empty runs and of transfers.
 */
final class PlaceResolver {
  private PlaceResolver() {}

  /**
   * The result of looking up a name that the user typed among camps or depots.
   *
   * @param places the places that were searched
   * @param name the name as the user typed it
   * @param placesByPart maps each part in which the name means exactly one place to that place. A
   *     name that means the same place in all parts may have a single mapping, with key 0.
   * @param candidates all places that match the name, in any part
   */
  record Resolution(
      Places places,
      String name,
      SortedMap<Integer, Integer> placesByPart,
      Set<Integer> candidates) {
    /** Returns whether the name means exactly one place in at least one part. */
    boolean isFound() {
      return !placesByPart.isEmpty();
    }

    /**
     * Returns whether the name matches several places, and identifies no single place in any part.
     */
    boolean isAmbiguous() {
      return !isFound() && !candidates.isEmpty();
    }

    /**
     * Returns the place that the name identifies. If that differs from part to part, returns the
     * place in the lowest-numbered part. Requires {@link #isFound}.
     */
    int firstPlace() {
      return placesByPart.values().iterator().next();
    }

    /**
     * Returns the name of the place that the user probably meant to type, if there is one. This
     * compares the spelling of every place, so it is computed only on request.
     */
    Optional<String> suggestion() {
      return suggest(places, name, IntStream.range(0, places.count()));
    }
  }

  /** Looks up {@code name}, as the user typed it, among {@code places}. */
  static Resolution resolve(Places places, String name) {
    SortedMap<Integer, Integer> placesByPart = new TreeMap<>();
    Set<Integer> candidates = new TreeSet<>();
    for (Map.Entry<Integer, Set<Integer>> matches : places.findByName(name).entrySet()) {
      candidates.addAll(matches.getValue());
      if (matches.getValue().size() == 1) {
        placesByPart.put(matches.getKey(), matches.getValue().iterator().next());
      }
    }
    return new Resolution(places, name, placesByPart, candidates);
  }

  /**
   * Returns the name of the place among {@code candidates} that {@code name} is most likely a typo
   * for, if there is one.
   */
  static Optional<String> suggest(Places places, String name, IntStream candidates) {
    return Spelling.findClosest(name, candidates.mapToObj(places::name));
  }
}
