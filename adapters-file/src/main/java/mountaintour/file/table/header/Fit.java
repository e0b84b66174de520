package mountaintour.file.table.header;

import java.util.Comparator;
import mountaintour.file.table.header.Rule.Grade;

/**
 * A column that can take a role.
 *
 * @param rule the place of the rule that says so, among those tried
 * @param preference see {@link Rule#preference}
 */
record Fit(int position, Grade grade, int rule, int preference) {
  static final Comparator<Fit> BEST_FIRST =
      Comparator.comparing(Fit::grade)
          .thenComparingInt(Fit::rule)
          .thenComparingInt(Fit::preference);
}
