package mountaintour.file.table.header;

import java.util.Comparator;
import mountaintour.file.table.header.RoleRule.Confidence;

/**
 * A column that could hold a {@link Role} such as the origin, because a {@link RoleRule} accepts
 * it. The other three components decide between competing columns, and are compared in the order
 * listed.
 *
 * @param confidence how reliably the heading identifies the column
 * @param ruleOrder 1 if the first rule that was tried accepted the column, 2 if the second did, and
 *     so on; lower is better
 * @param preference the heading's position among the headings that the rule lists, if it lists any;
 *     lower is better
 */
record ColumnMatch(int column, Confidence confidence, int ruleOrder, int preference) {
  static final Comparator<ColumnMatch> BEST_FIRST =
      Comparator.comparing(ColumnMatch::confidence)
          .thenComparingInt(ColumnMatch::ruleOrder)
          .thenComparingInt(ColumnMatch::preference);
}
