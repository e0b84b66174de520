package mountaintour.file.csv;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The camps of a timetable, numbered as they first appear and spelled as they first are. */
final class Camps {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Camp> camps = new ArrayList<>();

  private record Camp(String name, String key, long line) {}

  /** The camp's number, a new one if the name is new. */
  int add(String name, long line) {
    String key = key(name);
    Integer known = numbers.putIfAbsent(key, camps.size());
    if (known != null) {
      return known;
    }
    camps.add(new Camp(Normalizer.normalize(name, Normalizer.Form.NFC), key, line));
    return camps.size() - 1;
  }

  Optional<Integer> find(String name) {
    return Optional.ofNullable(numbers.get(key(name)));
  }

  int count() {
    return camps.size();
  }

  String name(int camp) {
    return camps.get(camp).name();
  }

  /** The line that first names the camp. */
  long line(int camp) {
    return camps.get(camp).line();
  }

  /** The candidate whose name is nearest, if a slip of the hand could explain the difference. */
  Optional<Integer> nearest(String name, IntStream candidates) {
    String key = key(name);
    int slips = key.length() < 8 ? 1 : 2;
    return candidates
        .filter(camp -> isSlip(key, camps.get(camp).key(), slips))
        .boxed()
        .min(Comparator.comparingInt(camp -> edits(key, camps.get(camp).key())));
  }

  private static boolean isSlip(String a, String b, int slips) {
    return Math.abs(a.length() - b.length()) <= slips
        && a.length() > 2
        && a.length() < 200
        && edits(a, b) <= slips
        // "Camp 1" and "Camp 2" are near, and no typo.
        && !a.replaceAll("\\d+", "0").equals(b.replaceAll("\\d+", "0"));
  }

  /** The fewest letters to insert, remove, change or swap with a neighbour. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  private static String key(String name) {
    String folded =
        Normalizer.normalize(Row.trim(name), Normalizer.Form.NFKC)
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    return Normalizer.normalize(folded, Normalizer.Form.NFKC);
  }
}
