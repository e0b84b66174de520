package mountaintour.application.draft;

import java.time.LocalDate;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.wording.Phrases;

/**
 * A set of dates on which exactly the same tours run, such as all ordinary weekdays. With the
 * option {@code --all-dates}, each day type is solved as a separate timetable.
 *
 * @param number the number of this day type in the results, counted from 1. The day type with the
 *     most dates comes first.
 * @param dates the dates in ascending order. The list must be unmodifiable and is not copied, since
 *     it may hold millions of dates.
 */
public record DayType(int number, List<LocalDate> dates) {
  /** Summarises the dates for a message, as in {@code 2025-04-28 and 11 more dates}. */
  public String describeDates() {
    return dates.get(0)
        + (dates.size() == 1 ? "" : " and " + Phrases.count(dates.size() - 1L, "more date"));
  }

  /**
   * Returns a label for this set of dates, for use in messages. The label gives the number under
   * which the results appear, as in {@code case 2 (2025-04-28 and 11 more dates)}.
   */
  public String describe() {
    return "case " + number + " (" + describeDates() + ")";
  }

  /**
   * Returns a copy of {@code cause} in which each error message starts by saying which dates it
   * concerns, such as {@code case 2 (2025-04-28 and 11 more dates)}.
   */
  public InputException prefixProblems(InputException cause) {
    List<Problem> problems =
        cause.problems().stream()
            .map(problem -> new Problem(problem.line(), describe() + ": " + problem.message()))
            .toList();
    return (InputException) new InputException(problems).initCause(cause.getCause());
  }
}
