package mountaintour.application.draft;

import java.util.Optional;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;

/**
 * The few things that a built-in reader needs to know about the user's question: which data to look
 * for, and when it may reject an input early. The reader sees no more of the question, because the
 * application decides what the data means.
 *
 * @param dateRule how to choose the date to read, if the input has several dates and the user named
 *     none
 * @param needsVehicleFacts whether the answer depends on modes, blocks and {@code partColumn}. If
 *     false, errors in that data are no reason to reject the input.
 * @param partColumn the heading or number of the column that gives each tour's {@link Tag#PART}
 * @param hasEmptyRuns whether empty runs are allowed. If true, the {@link CampLimit} applies, and
 *     the answer may depend on positions.
 */
public record ReaderHints(
    DateRule dateRule,
    boolean needsVehicleFacts,
    Optional<String> partColumn,
    boolean hasEmptyRuns) {
  /** The rule for choosing the busiest date of an input that covers several dates. */
  public enum DateRule {
    /** Chooses the date with the most tours. */
    MOST_TOURS,
    /**
     * Chooses the date with the most tours under way at the same moment. Ties go to the date with
     * the most tours.
     */
    MOST_AT_ONCE
  }

  /**
   * Returns whether the mode of each tour, such as bus or ferry, decides which tours share
   * vehicles.
   */
  public boolean needsModes() {
    return needsVehicleFacts && partColumn.orElse("mode").strip().equalsIgnoreCase("mode");
  }

  /**
   * Returns whether the reader should deliver one timetable for each day type, rather than for a
   * single date. This requires both {@code --all-dates} and a question about a fleet.
   */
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
