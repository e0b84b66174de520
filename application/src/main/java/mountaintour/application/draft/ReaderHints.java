package mountaintour.application.draft;

import java.util.Optional;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;

/**
 * The few user options that affect how a built-in input reader does its work. They tell the reader
 * which data to look for, and when it may reject an input early. All other options are hidden from
 * the reader, and are applied after reading.
 *
 * @param needsVehicleFacts whether the results depend on each tour's mode (such as bus or ferry),
 *     block and part. If false, the reader must not reject the input for errors in those fields. If
 *     true, the busiest date is the one with the most tours under way at once.
 * @param partColumn the heading or number of the table column that gives each tour's part
 * @param hasEmptyRuns whether empty runs are allowed. If true, the {@link CampLimit} applies, and
 *     the results may depend on the positions of stops.
 */
public record ReaderHints(
    boolean needsVehicleFacts, Optional<String> partColumn, boolean hasEmptyRuns) {

  /**
   * Returns whether the mode of each tour, such as bus or ferry, decides which tours share
   * vehicles.
   */
  public boolean needsModes() {
    return needsVehicleFacts && partColumn.orElse("mode").strip().equalsIgnoreCase("mode");
  }

  /**
   * Returns whether to read every date of the input, giving one timetable for each set of dates
   * with identical tours. This is true only if the user gave {@code --all-dates} and asked for a
   * fleet.
   */
  public boolean readsAllDates(Selection selection) {
    return needsVehicleFacts && selection.isAllDates();
  }

  public static ReaderHints of(ReadOptions options) {
    Question question = options.question();
    return new ReaderHints(question.isFleet(), question.per(), !question.emptyRuns().isNone());
  }
}
