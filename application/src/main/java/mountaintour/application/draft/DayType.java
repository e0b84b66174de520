package mountaintour.application.draft;

import java.time.LocalDate;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.wording.Phrases;

/**
 * A day type: a set of dates on which exactly the same tours run. When an input is read with {@code
 * --all-dates}, each day type becomes one case.
 *
 * @param number the case number, counted from 1. The day type with the most dates comes first.
 * @param dates the dates in ascending order. The list must be unmodifiable and is not copied, since
 *     it may hold millions of dates.
 */
public record DayType(int number, List<LocalDate> dates) {
  /** Summarises the dates for a message, as in {@code 2025-04-28 and 11 more dates}. */
  public String describeDates() {
    return dates.get(0)
        + (dates.size() == 1 ? "" : " and " + Phrases.count(dates.size() - 1L, "more date"));
  }

  /** Names this day type for a message, as in {@code case 2 (2025-04-28 and 11 more dates)}. */
  public String describe() {
    return "case " + number + " (" + describeDates() + ")";
  }

  /**
   * Returns an exception with the problems of {@code cause}, each prefixed with the case number and
   * dates of this day type.
   */
  public InputException prefixProblems(InputException cause) {
    return new InputException(
        cause.problems().stream()
            .map(problem -> new Problem(problem.line(), describe() + ": " + problem.message()))
            .toList());
  }
}
