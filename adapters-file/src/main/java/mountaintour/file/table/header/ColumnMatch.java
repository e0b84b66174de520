package mountaintour.file.table.header;

import java.util.Comparator;
import mountaintour.file.table.header.RoleRule.Confidence;

/**
 * A candidate column for a {@link Role} such as the origin, found by a {@link RoleRule}. Candidates
 * are ranked by {@code confidence}, then by {@code ruleOrder}, and then by {@code preference}.
 *
 * @param ruleOrder the position of the rule in the order in which rules are tried; lower is better
 * @param preference the position of the column's heading in the rule's list of accepted headings,
 *     if the rule has such a list; lower is better
 */
record ColumnMatch(int column, Confidence confidence, int ruleOrder, int preference) {
  static final Comparator<ColumnMatch> BEST_FIRST =
      Comparator.comparing(ColumnMatch::confidence)
          .thenComparingInt(ColumnMatch::ruleOrder)
          .thenComparingInt(ColumnMatch::preference);
}
