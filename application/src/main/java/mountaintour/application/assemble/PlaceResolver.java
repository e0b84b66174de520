package mountaintour.application.assemble;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Works out which camp or depot the user means by a name, and suggests a spelling if the name is
 * unknown. Every option that names a place uses this class, so names match in the same way for the
 * base, for depots, and in tables of empty runs or turn times.
 */
final class PlaceResolver {
  private PlaceResolver() {}

  /**
   * The camps or depots that match a name that the user typed. One name can mean different camps in
   * different parts of the fleet, such as one {@code Pier} for buses and another for ferries.
   *
   * @param places all the camps and depots that were searched
   * @param name the name as the user typed it
   * @param placesByPart maps a part's number to the camp or depot that the name means in that part.
   *     A part with no match or several matches is left out. If all parts have the same match, the
   *     map may list only part 0.
   * @param candidates every camp or depot that matches the name, in any part
   */
  record Resolution(
      Places places,
      String name,
      SortedMap<Integer, Integer> placesByPart,
      Set<Integer> candidates) {
    /**
     * Returns whether the name identifies a single camp or depot. It is enough that it does so in
     * one part of the fleet.
     */
    boolean isFound() {
      return !placesByPart.isEmpty();
    }

    /**
     * Returns whether the lookup failed because the name matches several places, rather than
     * because it matches none.
     */
    boolean isAmbiguous() {
      return !isFound() && !candidates.isEmpty();
    }

    /**
     * Returns the number of the place that the name matches. If the name matches a different place
     * in each part of the fleet, returns the match in the first of those parts. Call this method
     * only if {@link #isFound} is true.
     */
    int firstPlace() {
      return placesByPart.values().iterator().next();
    }

    /**
     * Returns the name of the place that the user probably meant to type, if there is one. Each
     * call compares the typed name with the name of every place, which can be slow.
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
   * Suggests a correction for the misspelt {@code name}. Returns the most similar name among the
   * places numbered {@code candidates}, or empty if none is similar enough.
   */
  static Optional<String> suggest(Places places, String name, IntStream candidates) {
    return Spelling.findClosest(name, candidates.mapToObj(places::name));
  }
}
