package mountaintour.application.assemble;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import mountaintour.application.draft.NameKey;

/** Hands out names that differ by more than their letter case. */
final class UniqueNames {
  // For the key of each name handed out, how often it was wanted.
  private final Map<String, Integer> requestCounts = new HashMap<>();

  /** Takes names by id, and adds the id to each that is empty or shared. Keeps their order. */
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

  /** The name itself if it is free, and otherwise the name with a number. */
  String claim(String name) {
    int requestCount = requestCounts.merge(NameKey.of(name), 1, Integer::sum);
    return requestCount == 1 ? name : claim(name + " " + requestCount);
  }
}
