package mountaintour.application.draft;

import java.util.Optional;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;

/**
 * All that a reader is told of the question: which facts to look for, and when it may give up
 * early. What the facts then mean is for the assembler to decide.
 *
 * @param dateRule picks the date to read, if the input has several and the user named none
 * @param needsVehicleFacts whether the answer depends on modes, blocks and {@code partColumn}. If
 *     not, a fault in those is no reason to refuse the input.
 * @param partColumn the heading or number of the column to report as each tour's {@link Tag#PART}
 * @param hasEmptyRuns if so, the {@link CampLimit} holds, and the answer may depend on positions
 */
public record ReaderHints(
    DateRule dateRule,
    boolean needsVehicleFacts,
    Optional<String> partColumn,
    boolean hasEmptyRuns) {
  /** Which date is the busiest. */
  public enum DateRule {
    MOST_TOURS,
    /** The most tours under way at once, and of such dates the one with the most tours. */
    MOST_AT_ONCE
  }

  /** Whether the tours' modes decide which of them share vehicles. */
  public boolean needsModes() {
    return needsVehicleFacts && partColumn.orElse("mode").strip().equalsIgnoreCase("mode");
  }

  /** Whether to report a draft for each kind of day. Only a fleet is asked for on all dates. */
  public boolean readsAllDates(Selection selection) {
    return needsVehicleFacts && selection.isAllDates();
  }

  public static ReaderHints of(ReadOptions options) {
    Question question = options.question();
    return new ReaderHints(
        question.isFleet() ? DateRule.MOST_AT_ONCE : DateRule.MOST_TOURS,
        question.isFleet(),
        question.per(),
        !question.emptyRuns().isNone());
  }
}
