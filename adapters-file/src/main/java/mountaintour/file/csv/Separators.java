package mountaintour.file.csv;

import java.util.HashMap;
import java.util.Map;

/** Ranks the separators by how many cells they make in rows that agree on their number. */
final class Separators {
  private static final String ALL = ",;\t|";

  private final int[] fits = new int[ALL.length()];

  Separators(String firstLines) {
    for (int index = 0; index < fits.length; index++) {
      fits[index] = fit(firstLines, ALL.charAt(index));
    }
  }

  String bestFirst() {
    StringBuilder ranked = new StringBuilder();
    for (int index = 0; index < fits.length; index++) {
      int place = 0;
      while (place < ranked.length() && fitOf(ranked.charAt(place)) >= fits[index]) {
        place++;
      }
      ranked.insert(place, ALL.charAt(index));
    }
    return ranked.toString();
  }

  /** Is false for a separator that stands in one line alone, while another fits several. */
  boolean mayFitTheRows(char separator) {
    return ALL.indexOf(separator) >= 0
        && (fitOf(separator) > 0 || fitOf(bestFirst().charAt(0)) == 0);
  }

  private int fitOf(char separator) {
    return fits[ALL.indexOf(separator)];
  }

  /** One line agrees with nothing, so the first with each count adds nothing. */
  private static int fit(String lines, char separator) {
    Map<Integer, Integer> linesByCount = new HashMap<>();
    int best = 0;
    int count = 0;
    boolean quoted = false;
    for (int at = 0; at <= lines.length(); at++) {
      char c = at < lines.length() ? lines.charAt(at) : '\n';
      if (c == '\n' || c == '\r') {
        int earlier = linesByCount.getOrDefault(count, 0);
        linesByCount.put(count, earlier + 1);
        best = Math.max(best, earlier * count);
        count = 0;
        quoted = false;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (c == separator && !quoted) {
        count++;
      }
    }
    return best;
  }
}
