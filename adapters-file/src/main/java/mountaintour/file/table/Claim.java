package mountaintour.file.table;

import java.util.Comparator;

/**
 * A heading's claim to be a column. Of several claims to one column, the strongest wins.
 *
 * @param position of the heading in its row
 * @param preference decides between claims of equal strength; lower is better
 */
record Claim(int position, Column column, Strength strength, int preference) {
  static final Comparator<Claim> BEST_FIRST =
      Comparator.comparing(Claim::strength).thenComparingInt(Claim::preference);

  /** Why a heading is taken for a column, the best reason first. */
  enum Strength {
    SCHEDULED,
    LISTED,
    LISTED_WITH_REMARK,
    WORDS,
    SOME_WORDS,
    ACTUAL,
    LAST_RESORT
  }
}
