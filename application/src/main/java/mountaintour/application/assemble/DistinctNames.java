package mountaintour.application.assemble;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import mountaintour.application.draft.NameKey;

/** Hands out names that differ by more than their letter case. */
final class DistinctNames {
  // For the key of each name handed out, how often it was wanted.
  private final Map<String, Integer> wanted = new HashMap<>();

  /** Takes names by id, and adds the id to each that is empty or shared. Keeps their order. */
  static Map<String, String> of(Map<String, String> plainNames) {
    Map<String, Integer> bearers = new HashMap<>();
    for (String name : plainNames.values()) {
      bearers.merge(NameKey.of(name), 1, Integer::sum);
    }
    DistinctNames taken = new DistinctNames();
    Map<String, String> names = new LinkedHashMap<>();
    for (Map.Entry<String, String> bearer : plainNames.entrySet()) {
      String plain = bearer.getValue();
      boolean shared = plain.isEmpty() || bearers.getOrDefault(NameKey.of(plain), 0) > 1;
      names.put(bearer.getKey(), taken.take(shared ? qualified(plain, bearer.getKey()) : plain));
    }
    return names;
  }

  static String qualified(String name, String qualifier) {
    return (name + " (" + qualifier + ")").strip();
  }

  boolean isTaken(String name) {
    return wanted.containsKey(NameKey.of(name));
  }

  /** The name itself if it is free, and otherwise the name with a number. */
  String take(String name) {
    int times = wanted.merge(NameKey.of(name), 1, Integer::sum);
    return times == 1 ? name : take(name + " " + times);
  }
}
