package mountaintour.file.table.header;

import java.util.Comparator;
import mountaintour.file.table.header.RoleRule.Confidence;

/**
 * A column whose heading and cells match one of the rules for a role, with the keys that rank it
 * against other matching columns.
 *
 * @param ruleOrder the position of the matching rule among those tried; lower is better
 * @param preference the position of the heading in the rule's list of exact headings; lower is
 *     better
 */
record ColumnMatch(int column, Confidence confidence, int ruleOrder, int preference) {
  static final Comparator<ColumnMatch> BEST_FIRST =
      Comparator.comparing(ColumnMatch::confidence)
          .thenComparingInt(ColumnMatch::ruleOrder)
          .thenComparingInt(ColumnMatch::preference);
}
