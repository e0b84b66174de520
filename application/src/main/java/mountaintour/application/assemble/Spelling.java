package mountaintour.application.assemble;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.application.Printable;
import mountaintour.application.draft.NameKey;

/** Suggests corrections for misspelt names, for use in "Did you mean ...?" messages. */
final class Spelling {
  private static final int MAX_NAME_LENGTH = 200;
  private static final Pattern CODE = Pattern.compile("[\\p{Lu}\\d]{4,5}|.{0,3}");

  private Spelling() {}

  /**
   * Returns the candidate whose spelling is closest to {@code name}, or empty if no candidate is
   * close enough for {@code name} to be a typo of it.
   */
  static Optional<String> findClosest(String name, Stream<String> candidates) {
    String key = NameKey.of(name);
    return candidates
        .filter(other -> isLikelyTypo(name, other))
        .min(Comparator.comparingInt(other -> editDistance(key, NameKey.of(other))));
  }

  /** Returns the sentence that offers {@code name} as the correct spelling. */
  static String didYouMean(String name) {
    return "Did you mean " + Printable.quoted(name) + "?";
  }

  private static boolean isLikelyTypo(String name, String other) {
    String a = NameKey.of(name);
    String b = NameKey.of(other);
    int maxEdits = a.length() < 8 ? 1 : 2;
    return Math.abs(a.length() - b.length()) <= maxEdits
        && a.length() < MAX_NAME_LENGTH
        // Codes such as MCI and MCO, or names such as "Camp 1" and "Camp 2", are similar on
        // purpose.
        && !(CODE.matcher(name).matches() && CODE.matcher(other).matches())
        && editDistance(a, b) <= maxEdits
        && !a.replaceAll("\\d+", "0").equals(b.replaceAll("\\d+", "0"));
  }

  /**
   * Returns the minimum number of edits that turn {@code a} into {@code b}. An edit inserts,
   * deletes or replaces one character, or swaps two adjacent characters.
   */
  private static int editDistance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitution, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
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
}
