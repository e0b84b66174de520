package mountaintour.application.assemble;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import mountaintour.application.draft.NameKey;

/**
 * Generates unique names for camps and parts. Names that differ only in letter case, white space or
 * Unicode form count as the same.
 */
final class UniqueNames {
  // How often each name has been requested, keyed by NameKey.
  private final Map<String, Integer> requestCounts = new HashMap<>();

  /**
   * Returns a copy of {@code namesById}, in the same order, in which all names are unique. A name
   * that is empty or shared gets its id appended, as in {@code Quay (q1)}.
   */
  static Map<String, String> disambiguate(Map<String, String> namesById) {
    Map<String, Integer> useCounts = new HashMap<>();
    for (String name : namesById.values()) {
      useCounts.merge(NameKey.of(name), 1, Integer::sum);
    }
    UniqueNames uniqueNames = new UniqueNames();
    Map<String, String> names = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : namesById.entrySet()) {
      String name = entry.getValue();
      boolean needsId = name.isEmpty() || useCounts.getOrDefault(NameKey.of(name), 0) > 1;
      names.put(entry.getKey(), uniqueNames.claim(needsId ? qualify(name, entry.getKey()) : name));
    }
    return names;
  }

  static String qualify(String name, String qualifier) {
    return (name + " (" + qualifier + ")").strip();
  }

  boolean isTaken(String name) {
    return requestCounts.containsKey(NameKey.of(name));
  }

  /**
   * Reserves and returns {@code name} if it is unused. Otherwise reserves and returns the name with
   * a number appended, such as {@code Quay 2}.
   */
  String claim(String name) {
    int requestCount = requestCounts.merge(NameKey.of(name), 1, Integer::sum);
    return requestCount == 1 ? name : claim(name + " " + requestCount);
  }
}
