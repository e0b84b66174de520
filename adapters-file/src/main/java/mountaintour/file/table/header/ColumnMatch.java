package mountaintour.file.table.header;

import java.util.Comparator;
import mountaintour.file.table.header.RoleRule.Confidence;

/**
 * A column that can take a role.
 *
 * @param ruleOrder the place of the rule that says so, among those tried
 * @param preference see {@link RoleRule#preference}
 */
record ColumnMatch(int column, Confidence confidence, int ruleOrder, int preference) {
  static final Comparator<ColumnMatch> BEST_FIRST =
      Comparator.comparing(ColumnMatch::confidence)
          .thenComparingInt(ColumnMatch::ruleOrder)
          .thenComparingInt(ColumnMatch::preference);
}
