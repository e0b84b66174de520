package mountaintour.file.csv;

import java.util.HashMap;
import java.util.Map;

/**
 * Ranks the possible separators of a CSV file by how well they fit its first lines. A separator
 * ranks highly if it splits many lines into the same large number of cells.
 */
final class SeparatorRanking {
  private static final String SEPARATORS = ",;\t|";

  private final int[] scores = new int[SEPARATORS.length()];

  SeparatorRanking(String firstLines) {
    for (int index = 0; index < scores.length; index++) {
      scores[index] = score(firstLines, SEPARATORS.charAt(index));
    }
  }

  String bestFirst() {
    StringBuilder ranked = new StringBuilder();
    for (int index = 0; index < scores.length; index++) {
      int rank = 0;
      while (rank < ranked.length() && scoreOf(ranked.charAt(rank)) >= scores[index]) {
        rank++;
      }
      ranked.insert(rank, SEPARATORS.charAt(index));
    }
    return ranked.toString();
  }

  /**
   * Returns whether {@code separator} could be the file's real separator, judging by the first
   * lines. For example, a comma is not plausible if only one line has commas, while every line has
   * three semicolons. A space is never plausible.
   */
  boolean isPlausible(char separator) {
    return SEPARATORS.indexOf(separator) >= 0
        && (scoreOf(separator) > 0 || scoreOf(bestFirst().charAt(0)) == 0);
  }

  private int scoreOf(char separator) {
    return scores[SEPARATORS.indexOf(separator)];
  }

  /**
   * Returns a score for how likely {@code separator} is to be the real separator of {@code lines}.
   * The score is high if many lines split into the same large number of cells. It is 0 if the
   * separator occurs in only one line.
   */
  private static int score(String lines, char separator) {
    // Lines are grouped by how many separators they have outside quotes. A group of n lines with k
    // separators each scores (n - 1) * k. The best group gives the result.
    Map<Integer, Integer> linesByCount = new HashMap<>();
    int best = 0;
    int count = 0;
    boolean quoted = false;
    for (int position = 0; position <= lines.length(); position++) {
      char c = position < lines.length() ? lines.charAt(position) : '\n';
      if (c == '\n' || c == '\r') {
        int earlierLineCount = linesByCount.getOrDefault(count, 0);
        linesByCount.put(count, earlierLineCount + 1);
        best = Math.max(best, earlierLineCount * count);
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
